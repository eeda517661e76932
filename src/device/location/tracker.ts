import type { LocationState } from '../device';
import { readLastContact } from '../network/last-contact';
import type { Platform } from '../platform';
import { FRESH_MS, judgeReading, type Judged } from './freshness';
import type { Gps, GpsEvent } from './gps';

/** A phone that stands still reports nothing, but answers a new request. */
const ASK_AGAIN_MS = { afterLive: 5_000, afterStale: 1_000, afterFailure: 5_000 };

export interface Tracker {
  start(): void;
  stop(): void;
}

/** Reports only live fixes, and withdraws one that nothing has confirmed for a while. */
export function openTracker(
  platform: Platform,
  gps: Gps,
  report: (state: LocationState) => void,
): Tracker {
  let stopWatching: (() => void) | undefined;
  let askTimer: ReturnType<typeof setTimeout> | undefined;
  let expiry: ReturnType<typeof setTimeout> | undefined;
  let last: Judged | null = null;
  let clockErrorMs = 0;

  function ask(): void {
    let isFirstAnswer = true;
    stopWatching?.();
    const onEvent = (event: GpsEvent) => {
      hear(event, isFirstAnswer);
      isFirstAnswer = false;
    };
    stopWatching = gps.watch(onEvent, { precision: 'high', inBackground: false });
  }

  function askAgainIn(milliseconds: number): void {
    clearTimeout(askTimer);
    askTimer = setTimeout(ask, milliseconds);
  }

  function hear(event: GpsEvent, isFirstAnswer: boolean): void {
    if (event === 'denied') {
      stop();
      return report({ status: 'denied', fix: null });
    }
    if (typeof event === 'string') {
      if (event === 'unavailable' && !expiry) report({ status: 'unavailable', fix: null });
      return askAgainIn(ASK_AGAIN_MS.afterFailure);
    }

    const isRepeat = last?.reading.timestamp === event.timestamp;
    const arrival = { reading: event, arrivedAt: platform.now(), isFirstAnswer };
    last = judgeReading(arrival, last, clockErrorMs);
    askAgainIn(last.isLive || isRepeat ? ASK_AGAIN_MS.afterLive : ASK_AGAIN_MS.afterStale);
    if (!last.isLive) return;

    const { timestamp, ...fix } = event;
    clearTimeout(expiry);
    expiry = setTimeout(expire, FRESH_MS);
    report({ status: 'found', fix });
  }

  function expire(): void {
    expiry = undefined;
    report({ status: 'searching', fix: null });
  }

  function stop(): void {
    stopWatching?.();
    clearTimeout(askTimer);
    clearTimeout(expiry);
    stopWatching = expiry = undefined;
  }

  async function learnClockError(): Promise<void> {
    const contact = await readLastContact(platform);
    if (contact) clockErrorMs = contact.serverTime - contact.deviceTime;
  }

  return {
    start() {
      stop();
      report({ status: 'searching', fix: null });
      learnClockError().catch(platform.reportFault);
      ask();
    },
    stop,
  };
}
