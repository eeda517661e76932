/** Four weeks on, each reporter is asked once whether the problem was fixed. */
import * as z from 'zod';
import { ROLES, SYSTEM } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { DAY_MS } from '../actions/clock';
import { idSchema } from '../actions/schemas';
import { IMPORTED_AUTHOR } from '../imports/old-report';
import { put, type Records } from '../records/records';
import { Refused } from '../refusals/refusal';
import { CASES, isReporter, reportsOf, voteId, VOTES, type Case, type Evidence } from './case';
import { visibleCase } from './find-case';
import { isOpen } from './status';
import { withEvent } from './timeline';

export const ASK_AFTER_DAYS = 28;
/** A server that was off for longer does not ask about what people have forgotten. */
const ASK_UNTIL_DAYS = 56;

/** One report for each person who is to be asked now. */
export function reportsToAskAbout(kase: Case, now: number): Evidence[] {
  if (kase.status === 'DISMISSED') return [];
  const reports = reportsOf(kase).filter(
    ({ authorId, isOnBehalf, isErased }) =>
      ![SYSTEM.id, IMPORTED_AUTHOR].includes(authorId) && !isOnBehalf && !isErased,
  );
  const askedIds = reports.flatMap(({ authorId, askedAt }) =>
    askedAt === undefined ? [] : authorId,
  );
  const due = reports.filter(({ authorId, arrivedAt }) => {
    const days = (now - arrivedAt) / DAY_MS;
    return days >= ASK_AFTER_DAYS && days < ASK_UNTIL_DAYS && !askedIds.includes(authorId);
  });
  return [...new Map(due.map((report) => [report.authorId, report])).values()];
}

/** Someone who has rated the fix, or disputed it, has answered already. */
export function hasAnswered(records: Records, kase: Case, { authorId }: Evidence): boolean {
  return (
    records.get(VOTES, voteId(kase.id, authorId)) !== undefined ||
    kase.events.some((event) => event.type === 'disputed' && event.authorId === authorId)
  );
}

/** The server's own. */
export const askReporters = actionKind({
  name: 'case.ask-reporters',
  roles: [],
  schema: z.object({ caseId: idSchema }),
  rule(records, { payload, arrivedAt: askedAt }) {
    const kase = records.get(CASES, payload.caseId);
    const due = kase ? reportsToAskAbout(kase, askedAt) : [];
    if (!kase || due.length === 0) return { writes: [] };
    const evidence = kase.evidence.map((each) =>
      due.includes(each) ? { ...each, askedAt } : each,
    );
    return { writes: [put(CASES, { ...kase, evidence })] };
  },
});

/** A reporter says so of an open case. The office decides, since they may have only passed by. */
export const sayFixed = actionKind({
  name: 'case.say-fixed',
  roles: ROLES,
  allowsGuests: true,
  schema: z.object({ caseId: idSchema }),
  rule(records, action) {
    const { author, payload } = action;
    const { kase } = visibleCase(records, payload.caseId, author);
    if (!isReporter(kase, author.id)) throw new Refused('forbidden');

    const isOwn = ({ authorId }: Evidence): boolean => authorId === author.id;
    const isRepeat = kase.evidence.some((each) => isOwn(each) && each.saysFixed);
    if (!isOpen(kase.status) || isRepeat) return { writes: [] };

    const noted = withEvent(kase, action, { type: 'looks-fixed' });
    const evidence = kase.evidence.map((each): Evidence =>
      isOwn(each) ? { ...each, saysFixed: true } : each,
    );
    return { writes: [put(CASES, { ...noted, evidence, isFlagged: true })] };
  },
});
