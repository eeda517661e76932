import { useState, type ReactNode } from 'react';
import { CASE_LIMITS, type Case } from '../../../domain/cases/case';
import { NEXT_STATUSES, STATUS_LABELS, type Status } from '../../../domain/cases/status';
import { changeStatus } from '../../../domain/cases/work-actions';
import { message, t } from '../../../domain/language/translate';
import { Hint } from '../../../ui/Card';
import { ErrorNote } from '../../../ui/ErrorNote';
import { TextArea } from '../../../ui/Fields';
import { PhotoPicker } from '../../photos/PhotoPicker';
import { Audience } from '../case/Audience';
import { useSendChange } from '../workplace/use-send-change';
import { ChangeSheet } from './ChangeSheet';
import { Choices } from './Choices';
import { useDraft } from './use-draft';

const FORMS = {
  status: { title: message('Change status'), submit: message('Save status'), only: null },
  resolve: { title: message('Resolve'), submit: message('Mark as fixed'), only: 'RESOLVED' },
  reopen: { title: message('Reopen'), submit: message('Reopen the case'), only: 'REPORTED' },
} as const;

const MEANINGS: Record<Status, string> = {
  REPORTED: message('The case is open again, and has no assignee.'),
  ASSIGNED: message('It is with the right people.'),
  IN_PROGRESS: message('Someone is working on it.'),
  RESOLVED: message('Needs a photo of the finished work.'),
  CLOSED: message('Nothing more will be done.'),
  DISMISSED: message(
    'Needs a reason, which is shown. The reporters’ text and photos are no longer public.',
  ),
};

export function StatusSheet({ kase, form }: { kase: Case; form: keyof typeof FORMS }): ReactNode {
  const send = useSendChange(kase);
  const draft = useDraft(kase.id, form);
  // What the person saw when they began, not what has arrived behind the form since.
  const [seen] = useState(kase.status);
  if (!draft.value) return null;

  const { title, submit, only } = FORMS[form];
  const offered = NEXT_STATUSES[seen].filter((each) => each !== 'REPORTED');
  const status = only ?? offered.find((each) => each === draft.value?.status) ?? null;
  const { note, photos } = draft.value;

  async function sendAs(chosen: Status): Promise<void> {
    const shown = chosen === 'RESOLVED' ? photos : [];
    await send(changeStatus, { caseId: kase.id, status: chosen, note, photos: shown, seen });
    await draft.forget();
  }

  return (
    <ChangeSheet
      title={t(title)}
      submitLabel={t(submit)}
      values={draft.value}
      onSubmit={status && (() => sendAs(status))}
    >
      {only ? (
        <Hint>{t(MEANINGS[only])}</Hint>
      ) : (
        <Choices
          label={t('New status')}
          value={status}
          options={offered.map((value) => ({
            value,
            label: t(STATUS_LABELS[value]),
            detail: t(MEANINGS[value]),
          }))}
          onChange={(chosen) => draft.change({ status: chosen })}
        />
      )}
      <Audience kase={kase} isPublic>
        {status === 'RESOLVED' && (
          <PhotoPicker
            value={photos}
            drawn={{ categoryId: kase.categoryId, state: 'after' }}
            onChange={(chosen) => draft.change({ photos: chosen })}
          />
        )}
        <TextArea
          label={status === 'DISMISSED' ? t('Reason') : t('Note (optional)')}
          rows={2}
          maxLength={CASE_LIMITS.textLength}
          value={note}
          onChange={(text) => draft.change({ note: text })}
        />
      </Audience>
      <ErrorNote error={draft.error} />
    </ChangeSheet>
  );
}
