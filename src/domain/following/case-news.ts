import { isDone, isOpen, STATUS_LABELS, type Status } from '../cases/status';
import { givenName, type PublicCase } from '../cases/view-types';
import { t } from '../language/translate';

/** A notice to a follower, with the details of `FollowDetails`. */
export const FOLLOWED_NEWS = 'follow.news';

/** Something that happened to a public case. */
export interface CaseNews {
  /** That of the timeline's entry, or for its opening that of the case. */
  id: string;
  at: number;
  /** `null` for an update. */
  step: 'opened' | Status | null;
  /** Where the town has named the step. */
  stepName?: string;
  text: string;
  /** An area's followers hear only that a case was opened, and that it was fixed. */
  isForAreas: boolean;
}

export type FollowDetails = Pick<PublicCase, 'categoryId' | 'address'> & {
  caseId: string;
  newsId: string;
  step: CaseNews['step'];
  stepName?: string;
  /** Of the follows that it came by. */
  keys: string[];
};

/** Oldest first. It has only the public view to go by, so it can tell nothing else. */
export function newsOf({ id, createdAt, description, timeline }: PublicCase): CaseNews[] {
  let wasOpen = true;
  const steps = timeline.map((event) => {
    const { id, at, status, note } = event;
    const isForAreas = wasOpen && status !== null && isDone(status);
    if (status !== null) wasOpen = isOpen(status);
    return { id, at, step: status, stepName: givenName(event), text: note, isForAreas };
  });
  return [{ id, at: createdAt, step: 'opened', text: description, isForAreas: true }, ...steps];
}

/** "New case: Pothole", "Fix Verified: Pothole". */
export function titleOf(
  step: CaseNews['step'],
  category = t('Case'),
  name = usualName(step),
): string {
  return t('{step}: {category}', { step: name, category });
}

function usualName(step: CaseNews['step']): string {
  if (step === 'opened') return t('New case');
  if (step === null) return t('Update');
  return step === 'REPORTED' ? t('Reopened') : t(STATUS_LABELS[step]);
}
