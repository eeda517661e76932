import type { TimedFix } from '../../domain/triggers/trigger';
import type { Platform } from '../platform';

export const LAST_FIX_KEY = 'last-fix';

/** The only fix that the device stores. `at` says whether it still means anything. */
export async function readLastFix({ shelf }: Pick<Platform, 'shelf'>): Promise<TimedFix | null> {
  return (await shelf.read<TimedFix | null>(LAST_FIX_KEY)) ?? null;
}
