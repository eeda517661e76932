import type { Nudge, UrgentDoc } from '../../domain/feeds/sync-protocol';
import type { TabMessage } from '../platform';
import { pause } from '../turns';
import { backOffMs } from './back-off';
import type { Connection } from './connection';

/** Longer than the gap between the server's heartbeats. */
const SILENCE_MS = 90_000;
const LONGEST_RETRY_MS = 20_000;

/** Keeps the event stream open until the signal aborts. Nudges may be missed before `connected`. */
export async function followNudges(
  connection: Connection,
  signal: AbortSignal,
  hear: (message: TabMessage) => void,
): Promise<void> {
  let failureCount = 0;
  const onEvent = (name: string, data: string) => {
    if (name === 'nudge') hear({ type: 'nudge', ...(JSON.parse(data) as Nudge) });
    if (name === 'urgent') hear({ type: 'urgent', doc: JSON.parse(data) as UrgentDoc });
    if (name !== 'hello') return;
    failureCount = 0;
    hear({ type: 'connected' });
  };

  while (!signal.aborted) {
    await connection
      .events('/sync/events', { signal, silenceMs: SILENCE_MS }, eventReader(onEvent))
      .catch(() => undefined);
    await pause(backOffMs(failureCount++, LONGEST_RETRY_MS), signal);
  }
}

function eventReader(onEvent: (name: string, data: string) => void): (text: string) => void {
  let unfinished = '';
  return (text) => {
    const events = (unfinished + text).split(/\r?\n\r?\n/);
    unfinished = events.pop() ?? '';
    for (const event of events) {
      onEvent(/^event: ?(.*)$/m.exec(event)?.[1] ?? '', /^data: ?(.*)$/m.exec(event)?.[1] ?? '');
    }
  };
}
