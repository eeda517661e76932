import type { SyncStatus } from '../device';
import type { Entry } from './entry';

export const OUTBOX_LIMITS = { entries: 1_000, bytes: 200_000_000 };

/** Four photos, which is the most that one action brings. */
const LARGEST_ENTRY_BYTES = 2_000_000;
const WARNING_SHARE = 0.8;
const WARNING_FREE_BYTES = 30_000_000;

export function storageState(
  entries: readonly Entry[],
  freeBytes: number | null,
): SyncStatus['storage'] {
  const byteCount = entries.reduce((sum, entry) => sum + entry.byteCount, 0);
  const share = Math.max(entries.length / OUTBOX_LIMITS.entries, byteCount / OUTBOX_LIMITS.bytes);
  const free = freeBytes ?? Infinity;

  if (share >= 1 || free < LARGEST_ENTRY_BYTES) return 'full';
  return share >= WARNING_SHARE || free < WARNING_FREE_BYTES ? 'nearly-full' : 'ok';
}
