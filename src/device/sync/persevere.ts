import { MINUTE_MS } from '../../domain/actions/clock';
import { backOffMs } from '../network/back-off';
import type { Platform } from '../platform';
import { coalesced } from '../turns';

const LONGEST_WAIT_MS = 5 * MINUTE_MS;

/**
 * Returns a function that tries `work` now, and never rejects. Until a try resolves with `true`,
 * more follow by themselves, ever further apart.
 */
export function persevere(
  { reportFault }: Platform,
  signal: AbortSignal,
  work: () => Promise<boolean>,
  longestWaitMs = LONGEST_WAIT_MS,
): () => Promise<void> {
  let failureCount = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  signal.addEventListener('abort', () => clearTimeout(timer));

  const attempt = coalesced(async () => {
    clearTimeout(timer);
    if (signal.aborted) return;

    const isDone = await work().catch(reportFault);
    if (isDone || signal.aborted) return;
    timer = setTimeout(attempt, backOffMs(failureCount++, longestWaitMs));
  });

  return () => {
    failureCount = 0;
    return attempt();
  };
}

/** Like `Promise.all`, but a failure is thrown only once the rest are over too. */
export async function allOf(works: readonly Promise<unknown>[]): Promise<void> {
  const failure = (await Promise.allSettled(works)).find(({ status }) => status === 'rejected');
  if (failure?.status === 'rejected') throw failure.reason;
}
