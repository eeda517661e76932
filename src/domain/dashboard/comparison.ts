/** A community's municipalities side by side. Nothing but totals leaves this file. */
import { spanOf } from './calendar';
import type { CaseFacts } from './case-facts';
import { targetsOf, type Counting } from './count-figures';
import type { Period, Totals } from './figures';
import { visitInSlices } from './slices';
import { addCase, newTally, totalsOf, wasOpenDuring, type Tally } from './tally';

export interface Comparison {
  countedAt: number;
  period: Period;
  communities: {
    id: string;
    name: string;
    municipalities: { id: string; name: string; totals: Totals }[];
  }[];
}

/** Takes each organisation's municipality, and gives a function from a municipality to its totals. */
export async function countByMunicipality(
  cases: readonly CaseFacts[],
  municipalityIds: ReadonlyMap<string, string>,
  { period, timeZone, now, categories, pause }: Counting,
): Promise<(municipalityId: string) => Totals> {
  const targetsMs = targetsOf(categories);
  const span = spanOf(period, timeZone);
  const tallies = new Map<string, Tally>();

  await visitInSlices(cases, pause, (facts) => {
    const id = municipalityIds.get(facts.organisationId);
    if (id === undefined || !wasOpenDuring(facts, span)) return;
    const tally = tallies.get(id) ?? newTally(span);
    tallies.set(id, tally);
    addCase(tally, facts, targetsMs.get(facts.categoryId), now);
  });
  return (id) => totalsOf(tallies.get(id) ?? newTally(span));
}
