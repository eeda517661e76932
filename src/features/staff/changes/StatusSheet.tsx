import { useState, type ReactNode } from 'react';
import { CASE_LIMITS, type Case } from '../../../domain/cases/case';
import { isReopening, movesFrom, statusMove, type Move } from '../../../domain/cases/moves';
import { statusName } from '../../../domain/cases/standing';
import type { Status } from '../../../domain/cases/status';
import { changeStatus } from '../../../domain/cases/work-actions';
import type { Workflow } from '../../../domain/cases/workflow';
import { message, t } from '../../../domain/language/translate';
import { Hint } from '../../../ui/Card';
import { ErrorNote } from '../../../ui/ErrorNote';
import { TextArea } from '../../../ui/Fields';
import { PhotoPicker } from '../../photos/PhotoPicker';
import { Audience } from '../case/Audience';
import { ReplyTemplates } from '../office/ReplyTemplates';
import { categoryOf } from '../workplace/names';
import { useSendChange } from '../workplace/use-send-change';
import { useWorkplace } from '../workplace/workplace';
import { ChangeSheet } from './ChangeSheet';
import { Choices } from '../../../ui/Choices';
import { useDraft, type Draft } from './use-draft';

const FORMS = {
  status: { title: message('Change status'), submit: message('Save status'), only: null },
  resolve: { title: message('Resolve'), submit: message('Mark as fixed'), only: 'RESOLVED' },
  reopen: { title: message('Reopen'), submit: message('Reopen the case'), only: 'REPORTED' },
} as const;

const MEANINGS: Record<Status, string> = {
  REPORTED: message('The case is open again, and has no assignee.'),
  ASSIGNED: message('It is with the right people.'),
  IN_PROGRESS: message('Someone is working on it.'),
  RESOLVED: message('The problem is gone.'),
  CLOSED: message('Nothing more will be done.'),
  DISMISSED: message('The reason is shown. The reporters’ text and photos are no longer public.'),
};

export function StatusSheet({ kase, form }: { kase: Case; form: keyof typeof FORMS }): ReactNode {
  const send = useSendChange(kase);
  const draft = useDraft(kase.id, form);
  const workplace = useWorkplace();
  // What the person saw when they began, not what has arrived behind the form since.
  const [seen] = useState(kase);
  if (!draft.value) return null;

  const { title, submit, only } = FORMS[form];
  const { note, photos } = draft.value;
  const workflow = categoryOf(workplace, kase)?.workflow;
  const offered = movesFrom(workflow, seen, workplace.profile.role).filter(
    (each) => !isReopening(each),
  );
  const moveBy = (key: string): Move | undefined => offered.find((each) => keyOf(each) === key);
  const move = only ? statusMove(workflow, only) : moveBy(keyOf(draft.value));
  const noteLabel = move?.needsNote ? t('Note') : t('Note (optional)');

  async function sendAs(chosen: Move): Promise<void> {
    const { status, stepId, name, isPublic } = chosen;
    await send(changeStatus, {
      caseId: kase.id,
      status,
      ...(stepId && { step: { id: stepId, name, isPublic } }),
      note,
      photos: takesPhotos(chosen) ? photos : [],
      seen: seen.status,
    });
    await draft.forget();
  }

  return (
    <ChangeSheet
      title={t(title)}
      submitLabel={t(submit)}
      values={draft.value}
      onSubmit={move ? () => sendAs(move) : null}
    >
      {only && move ? (
        <Hint>{meaningOf(workflow, move)}</Hint>
      ) : (
        <Choices
          label={t('New status')}
          value={move ? keyOf(move) : null}
          options={offered.map((each) => ({
            value: keyOf(each),
            label: each.name,
            detail: meaningOf(workflow, each),
          }))}
          onChange={(key) =>
            draft.change({ status: moveBy(key)?.status ?? null, stepId: moveBy(key)?.stepId })
          }
        />
      )}
      <Audience kase={kase} isPublic={move?.isPublic ?? true}>
        {move && takesPhotos(move) && (
          <PhotoPicker
            value={photos}
            drawn={{ categoryId: kase.categoryId, state: 'after' }}
            onChange={(chosen) => draft.change({ photos: chosen })}
          />
        )}
        <TextArea
          label={move?.status === 'DISMISSED' && move.isPublic ? t('Reason') : noteLabel}
          rows={2}
          maxLength={CASE_LIMITS.textLength}
          value={note}
          onChange={(text) => draft.change({ note: text })}
        />
      </Audience>
      <ReplyTemplates kase={kase} text={note} onChange={(text) => draft.change({ note: text })} />
      <ErrorNote error={draft.error} />
    </ChangeSheet>
  );
}

function keyOf({ status, stepId }: Pick<Draft, 'status' | 'stepId'>): string {
  return `${status} ${stepId ?? ''}`;
}

function takesPhotos({ status, stepId, needsPhoto }: Move): boolean {
  return needsPhoto || status === 'RESOLVED' || stepId !== undefined;
}

function meaningOf(workflow: Workflow | undefined, move: Move): string {
  const { status, stepId, isPublic, needsPhoto } = move;
  return [
    stepId
      ? t('Within “{status}”.', { status: statusName(workflow, status) })
      : t(MEANINGS[status]),
    !isPublic && t('Residents do not see this step.'),
    needsPhoto && t('Needs a photo.'),
  ]
    .filter(Boolean)
    .join(' ');
}
