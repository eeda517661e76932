import { setTimeout as pause } from 'node:timers/promises';
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import { listErasures } from './erasures';
import { finishErasures } from './finish-erasures';
import type { Keeper } from './inventory';
import { runRetentionIfDue } from './run-retention';
import { shredIfDue } from './shredding';

const TICK_MS = 2_000;
const AFTER_FAILURE_MS = 10 * MINUTE_MS;

/** One loop does it all, so that no two steps rewrite the log at once. */
export async function keepErasing(keeper: Keeper, signal: AbortSignal): Promise<void> {
  const failedAt = new Map<string, number>();
  const isResting = (id: string): boolean =>
    Math.abs(keeper.now() - (failedAt.get(id) ?? -Infinity)) < AFTER_FAILURE_MS;

  async function attempt(ids: string[], work: () => Promise<unknown>): Promise<void> {
    if (ids.every(isResting)) return;
    const outcome = await work().catch((err: unknown) => {
      if (!signal.aborted) keeper.log.error({ err }, 'Erasing failed, and will be tried again.');
      return false;
    });
    if (outcome === false) for (const id of ids) failedAt.set(id, keeper.now());
  }

  while (await pause(TICK_MS, true, { signal }).catch(() => false)) {
    await attempt(['notes'], async () => {
      const noted = (await listErasures(keeper)).filter(({ id }) => !isResting(id));
      await attempt(
        noted.map(({ id }) => id),
        () => finishErasures(keeper, noted),
      );
    });
    await attempt(['retention'], () => runRetentionIfDue(keeper));
    await attempt(['shredding'], () => shredIfDue(keeper));
  }
}
