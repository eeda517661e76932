import type { Actor } from '../../../src/domain/accounts/roles';
import { followMerges, namedCase } from '../../../src/domain/cases/find-case';
import { photoAccess } from '../../../src/domain/cases/views';
import { standingTo } from '../../../src/domain/people/limits';
import type { Records } from '../../../src/domain/records/records';
import type { ReadablePhoto } from './send-photo';

/** `null` alike for a photo that does not exist and one that this viewer may not see. */
export function findCasePhoto(
  records: Records,
  { caseId, photoId }: { caseId: string; photoId: string },
  actor: Actor | null,
): ReadablePhoto | null {
  const named = namedCase(records, caseId);
  const current = followMerges(records, named)?.kase;
  if (!named || !current) return null;

  const viewer = actor && standingTo(records, actor, current);
  const access = photoAccess(current, photoId, viewer);
  if (access) return { ...access, isPublic: photoAccess(current, photoId, null) !== null };

  // A case that was merged away keeps its own timeline, which its staff can still open.
  const former = photoAccess(named, photoId, viewer);
  return former && !former.isCopy ? { ...former, isPublic: false } : null;
}
