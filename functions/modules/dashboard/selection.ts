import * as z from 'zod';
import { worksFor, type Actor } from '../../../src/domain/accounts/roles';
import { namedPeriod } from '../../../src/domain/dashboard/calendar';
import type { CaseFacts } from '../../../src/domain/dashboard/case-facts';
import type { TableTerms } from '../../../src/domain/dashboard/case-table';
import type { Counting } from '../../../src/domain/dashboard/count-figures';
import { DATE_LIMITS, PERIOD_NAMES, type Period } from '../../../src/domain/dashboard/figures';
import { visitInSlices } from '../../../src/domain/dashboard/slices';
import { coverageOf, withoutLimits, type Coverage } from '../../../src/domain/people/limits';
import { Refused } from '../../../src/domain/refusals/refusal';
import { dateSchema } from '../../../src/domain/time/time-schemas';
import { localTimeAt } from '../../../src/domain/time/town-time';
import { CATEGORIES } from '../../../src/domain/town/category';
import { ORGANISATIONS, timeZoneOf, townOf } from '../../../src/domain/town/town';
import type { Services } from '../services';
import type { CaseIndex } from './case-index';
import { giveWay } from './give-way';

const daySchema = dateSchema.refine(
  (date) => DATE_LIMITS.min <= date && date <= DATE_LIMITS.max,
  `expected a date from ${DATE_LIMITS.min} to ${DATE_LIMITS.max}`,
);
const keySchema = z.string().max(300).optional();

export const periodQuery = z.object({ period: z.enum(PERIOD_NAMES).default('30-days') });

export const staffQuery = periodQuery.extend({
  from: daySchema.optional().describe('With `to`, in place of `period`. In the town’s time zone.'),
  to: daySchema.optional().describe('The last day, which is included'),
  category_id: keySchema,
  zone: keySchema.describe('A zone’s name. Empty for the cases in no zone.'),
  organisation_id: keySchema.describe('Empty for the cases that no organisation has'),
});

type Query = z.infer<typeof staffQuery>;

/** The cases that a request is about, and what is needed to count and to name them. */
export interface Selection extends Counting, TableTerms {
  cases: CaseFacts[];
}

/** Without a viewer, for the public: private cases are not counted at all. */
export async function selectCases(
  { read, now: clock, urgency }: Services,
  index: CaseIndex,
  viewer: Actor | null,
  query: Query,
): Promise<Selection> {
  const terms = await read((records) => ({
    timeZone: timeZoneOf(townOf(records)),
    categories: records.list(CATEGORIES),
    organisations: records.list(ORGANISATIONS),
  }));
  const isCovered = await read((records) => coverageOf(records, viewer?.limits));
  const isAllowed = viewer
    ? staffScope(withoutLimits(viewer), isCovered, query)
    : publicScope(terms);
  const pause = (): Promise<void> => giveWay(urgency);

  const cases: CaseFacts[] = [];
  let firstAt = Infinity;
  await visitInSlices(await index.current(), pause, (facts) => {
    if (!isAllowed(facts) || !matches(facts, query)) return;
    cases.push(facts);
    firstAt = Math.min(firstAt, facts.openedAt);
  });

  const now = clock();
  const dayOf = (at: number): string => localTimeAt(at, terms.timeZone).date;
  const firstDay = dayOf(Math.max(Date.parse(DATE_LIMITS.min), Math.min(firstAt, now)));
  return { ...terms, cases, now, pause, period: periodOf(query, dayOf(now), firstDay) };
}

function staffScope(
  viewer: Actor,
  isCovered: Coverage,
  query: Query,
): (facts: CaseFacts) => boolean {
  const isTheirs = (organisationId: string): boolean => worksFor(viewer, organisationId || null);
  if (query.organisation_id !== undefined && !isTheirs(query.organisation_id)) {
    throw new Refused('forbidden');
  }
  return (facts) =>
    isTheirs(facts.organisationId) && isCovered({ categoryId: facts.categoryId, position: facts });
}

/** A category that has become private takes its older, public cases out of the figures too. */
function publicScope({ categories }: TableTerms): (facts: CaseFacts) => boolean {
  const hidden = new Set(
    categories
      .filter(({ visibility, isStaffOnly }) => visibility !== 'public' || isStaffOnly)
      .map(({ id }) => id),
  );
  return ({ isPublic, categoryId }) => isPublic && !hidden.has(categoryId);
}

function matches({ categoryId, zoneName, organisationId }: CaseFacts, query: Query): boolean {
  return (
    (query.category_id ?? categoryId) === categoryId &&
    (query.zone ?? zoneName) === zoneName &&
    (query.organisation_id ?? organisationId) === organisationId
  );
}

/** It ends today at the latest. */
function periodOf({ period, from, to }: Query, today: string, firstDay: string): Period {
  if (from === undefined && to === undefined) return namedPeriod(period, today, firstDay);
  if (from === undefined || to === undefined) throw new Refused('period_incomplete');
  if (to < from) throw new Refused('period_backwards');
  if (from > today) throw new Refused('period_in_future');
  return { from, to: to < today ? to : today };
}
