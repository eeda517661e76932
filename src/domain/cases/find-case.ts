import { worksFor, type Actor } from '../accounts/roles';
import { handles, onceCovered, standingTo, withoutLimits } from '../people/limits';
import type { Records } from '../records/records';
import { Refused } from '../refusals/refusal';
import { CASES, isReporter, JOINS, type Case } from './case';

export interface FoundCase {
  kase: Case;
  /** The merged cases on the way to it, outermost first. */
  via: string[];
}

/** Finds a case by its own id or that of any of its reports, without following merges. */
export function namedCase(records: Records, id: string): Case | undefined {
  const own = records.get(CASES, id);
  if (own) return own;
  const join = records.get(JOINS, id);
  return join && records.get(CASES, join.caseId);
}

export function followMerges(records: Records, start: Case | undefined): FoundCase | undefined {
  const via: string[] = [];
  let kase = start;
  while (kase?.mergedInto) {
    via.unshift(kase.id);
    kase = records.get(CASES, kase.mergedInto);
  }
  return kase && { kase, via };
}

export function maySee(viewer: Actor | null, kase: Case): boolean {
  if (kase.visibility === 'public') return true;
  return viewer !== null && (worksFor(viewer, kase.organisationId) || isReporter(kase, viewer.id));
}

/** A private case that is not the viewer's to see is refused as if it did not exist. */
export function visibleCase(records: Records, id: string, viewer: Actor | null): FoundCase {
  const found = followMerges(records, namedCase(records, id));
  if (!found || !maySee(viewer && standingTo(records, viewer, found.kase), found.kase)) {
    throw new Refused('unknown_case');
  }
  return found;
}

export function ownCase(records: Records, id: string, staff: Actor): Case {
  const member = withoutLimits(staff);
  const { kase } = visibleCase(records, id, member);
  if (!worksFor(member, kase.organisationId)) throw new Refused('not_your_case');
  if (!handles(records, staff, kase)) throw new Refused('outside_limits');
  return kase;
}

/** Also finds a case that has left the staff member's organisation or limits, maybe while they were offline. */
export function onceOwnCase(records: Records, id: string, staff: Actor): Case {
  const named = namedCase(records, id);
  const kase = followMerges(records, named)?.kase;
  if (!named || !kase) throw new Refused('unknown_case');

  const holders = [kase.organisationId, ...kase.formerOrganisationIds];
  const wasTheirs =
    holders.some((holder) => worksFor(withoutLimits(staff), holder)) &&
    [named, kase].some((each) => onceCovered(records, staff, each));
  return wasTheirs ? kase : ownCase(records, id, staff);
}
