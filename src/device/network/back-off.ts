const FIRST_MS = 1_000;

/** Doubles with each failure, and is spread so that a town's phones do not all return at once. */
export function backOffMs(failureCount: number, longestMs: number, chance = Math.random()): number {
  return Math.min(FIRST_MS * 2 ** failureCount, longestMs) * (0.5 + chance / 2);
}
