import type { AreaSummary } from '../../domain/feeds/areas';

export const MAX_HELD_CASES = 10_000;

export function caseCountOf(areas: readonly AreaSummary[]): number {
  return areas.reduce((sum, { caseCount }) => sum + caseCount, 0);
}

/**
 * All areas of a small town. In a large one those that were chosen, or until then the busiest, as
 * far as they fit. The person's position has no say, for the server would learn it.
 */
export function heldAreas(
  areas: readonly AreaSummary[],
  chosenIds: readonly string[] | undefined,
): readonly AreaSummary[] {
  if (caseCountOf(areas) <= MAX_HELD_CASES) return areas;
  if (chosenIds) return areas.filter(({ id }) => chosenIds.includes(id));

  let room = MAX_HELD_CASES;
  return [...areas]
    .sort((a, b) => b.caseCount - a.caseCount)
    .filter(({ caseCount }, rank) => (room -= caseCount) >= 0 || rank === 0);
}
