import type { OutboxEntry } from '../../../device/device';
import { useDevice } from '../../../device/use-device';
import type { Case } from '../../../domain/cases/case';
import { movesFrom } from '../../../domain/cases/moves';
import { NEXT_STATUSES } from '../../../domain/cases/status';
import { commentOnCase } from '../../../domain/cases/work-actions';
import { t } from '../../../domain/language/translate';
import { useOnward } from '../../../ui/use-onward';
import { useKept } from '../../sync/use-kept';
import { changeIn, type Change } from '../workplace/change';
import { caseName, categoryOf } from '../workplace/names';
import { CHANGED_CASES, type CaseNames } from '../workplace/use-send-change';
import { useWorkplace, type Workplace } from '../workplace/workplace';
import { formPath, type DraftedForm } from './open-form';
import { draftName, type Draft } from './use-draft';

/** A way on is `null` where it would not help. */
interface WaysOn {
  caseName: string;
  casePath: string | null;
  mend: (() => Promise<void>) | null;
  /** Gets a refused note and its photos to the office, even where the case has left. */
  sendAsNote: (() => Promise<void>) | null;
  dismiss: () => Promise<void>;
  /** Whether this device has the only copy of a note or photos. An overtaken change's are on the case. */
  holdsOnlyCopy: boolean;
}

export function useSetback({ action, state, refusal }: OutboxEntry): WaysOn {
  const { outbox, keeping } = useDevice();
  const workplace = useWorkplace();
  const navigate = useOnward();
  const change = changeIn(action);
  const { caseId, status = null, step, note = '', photos = [] } = change;
  const keptName = useKept<CaseNames>(CHANGED_CASES).value?.find(([id]) => id === caseId)?.[1];

  const kase = workplace.casesById.get(caseId);
  const list = workplace.profile.role === 'field_worker' ? 'jobs' : 'cases';
  const casePath = `/staff/${list}/${caseId}`;
  const form = kase && formToMend(change, kase, workplace);
  const holdsOnlyCopy = state === 'refused' && (note !== '' || photos.length > 0);
  const dismiss = (): Promise<void> => outbox.discard(action.id);

  async function mend(chosen: DraftedForm): Promise<void> {
    const draft: Draft = { v: 1, status, stepId: step?.id, note, photos, mends: action.id };
    await keeping.write(draftName(caseId, chosen), draft);
    navigate(formPath(casePath, chosen));
  }

  async function sendAsNote(): Promise<void> {
    await outbox.send(
      commentOnCase,
      { caseId, isPublic: false, note, photos },
      { subject: caseId },
    );
    await dismiss();
  }

  return {
    caseName: kase ? caseName(workplace, kase) : (keptName ?? t('A case that has moved on')),
    casePath: kase ? casePath : null,
    mend: form ? () => mend(form) : null,
    sendAsNote: holdsOnlyCopy && !form && refusal?.code !== 'outside_limits' ? sendAsNote : null,
    dismiss,
    holdsOnlyCopy,
  };
}

/** The form in which the change could be made again, as the case now stands. */
function formToMend(
  { status, step, isPublic, note }: Change,
  kase: Case,
  workplace: Workplace,
): DraftedForm | null {
  const { profile: author } = workplace;
  if (isPublic !== undefined) return isPublic ? 'update' : 'note';
  if (step) {
    const isTheirs = author.role !== 'field_worker' || kase.assigneeId === author.id;
    const moves = movesFrom(categoryOf(workplace, kase)?.workflow, kase, author.role);
    return isTheirs && moves.some(({ stepId }) => stepId === step.id) ? 'status' : null;
  }
  if (!status || !NEXT_STATUSES[kase.status].includes(status)) return null;
  if (author.role !== 'field_worker') return status === 'REPORTED' ? 'reopen' : 'status';
  if (kase.assigneeId !== author.id || (status === 'IN_PROGRESS' && !note)) return null;
  return status === 'RESOLVED' ? 'resolve' : 'status';
}
