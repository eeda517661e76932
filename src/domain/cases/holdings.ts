/** What cases hold of people. A case's place, category, dates and status always stay. */
import { message, t } from '../language/translate';
import { ERASED_AUTHOR } from '../personal-data/deleted-accounts';
import { holding } from '../personal-data/holding';
import { put, remove, type Records, type Write } from '../records/records';
import { CATEGORIES } from '../town/category';
import { CASES, VOTES, type Case, type CaseEvent, type Evidence } from './case';
import { moderateCase } from './correction-actions';
import { STATUS_LABELS } from './status';

/** Every other entry in a timeline is staff's work, which belongs to the town. */
const SAID_BY_REPORTERS: readonly CaseEvent['type'][] = ['disputed', 'looks-fixed'];

export function callerKey(reportId: string): string {
  return `caller:${reportId}`;
}

const cases = holding({
  type: CASES,
  heading: message('Reports and comments'),
  quotedBy: [moderateCase],

  isTheirs: ({ evidence, events }, accountId) =>
    evidence.some((each) => isOwnReport(each, accountId)) ||
    events.some((each) => isOwnEvent(each, accountId)),

  describe(records, kase, accountId) {
    const about = {
      category: records.get(CATEGORIES, kase.categoryId)?.name,
      address: kase.address,
      asset: kase.asset?.name,
      status: t(STATUS_LABELS[kase.status]),
    };
    return [
      ...kase.evidence
        .filter((each) => isOwnReport(each, accountId))
        .map(({ madeAt, position, description, replies, photos, isPrivate }) => {
          const answers = replies?.map(({ text, values }) => `${text}: ${values.join(', ')}`);
          return { ...about, madeAt, position, description, answers, photos, isPrivate };
        }),
      ...kase.events
        .filter((each) => isOwnEvent(each, accountId))
        .map(({ at, note, photos }) => ({ ...about, madeAt: at, comment: note, photos })),
    ];
  },

  forget(_records, kase, accountId) {
    const evidence = kase.evidence.map((each) =>
      isOwnReport(each, accountId) ? { ...blankReport(each), authorId: ERASED_AUTHOR } : each,
    );
    const events = kase.events.map((each) =>
      isOwnEvent(each, accountId) ? { ...blankEvent(each), authorId: ERASED_AUTHOR } : each,
    );
    return [put(CASES, { ...kase, evidence, events })];
  },

  ageing: {
    rule: 'cases',
    endedAt: ({ finishedAt, updatedAt, mergedInto, isFlagged }) =>
      finishedAt === null || mergedInto || isFlagged ? null : Math.max(finishedAt, updatedAt),
    clear: (records, kase, entryId) =>
      entryId === undefined ? clearWhole(records, kase) : clearReport(kase, entryId),
    photosOf: ({ evidence, events }) => [...evidence, ...events].flatMap(({ photos }) => photos),
    contactsOf: ({ evidence }) =>
      evidence.filter((each) => each.isOnBehalf && each.isErased).map(({ id }) => callerKey(id)),
  },
});

const votes = holding({
  type: VOTES,
  heading: message('Ratings of fixes'),
  isTheirs: ({ id }, accountId) => id.endsWith(`:${accountId}`),
  describe: (records, { id, vote }) => [
    { address: records.get(CASES, id.split(':')[0] ?? '')?.address, liked: vote === 'LIKE' },
  ],
  forget: (_records, { id }) => [remove(VOTES, id)],
});

export const CASE_HOLDINGS = [cases, votes];

/** One that staff took down for a caller is not the staff member's own. */
function isOwnReport({ authorId, isOnBehalf }: Evidence, accountId: string): boolean {
  return authorId === accountId && !isOnBehalf;
}

function isOwnEvent({ authorId, type }: CaseEvent, accountId: string): boolean {
  return authorId === accountId && SAID_BY_REPORTERS.includes(type);
}

function clearWhole(records: Records, kase: Case): Write[] {
  const merged = kase.mergedIds.flatMap((id) => records.get(CASES, id) ?? []);
  const entries = { evidence: kase.evidence.map(blankReport), events: kase.events.map(blankEvent) };
  return [
    put(CASES, { ...kase, ...entries }),
    ...merged.flatMap((each) => clearWhole(records, each)),
  ];
}

function clearReport(kase: Case, id: string): Write[] {
  const evidence = kase.evidence.map((each) => (each.id === id ? blankReport(each) : each));
  return [put(CASES, { ...kase, evidence })];
}

function blankReport({ replies, moderation, ...report }: Evidence): Evidence {
  return { ...report, description: '', photos: [], isErased: true };
}

function blankEvent({ moderation, ...event }: CaseEvent): CaseEvent {
  return { ...event, note: '', photos: [] };
}
