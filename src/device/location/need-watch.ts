import { isOnEarth } from '../../domain/geo/placement';
import type { TimedFix } from '../../domain/triggers/trigger';
import { isSameJson } from '../live';
import { readLastContact } from '../network/last-contact';
import { judgeReading, type Judged } from './freshness';
import type { GpsEvent, WatchOptions } from './gps';
import type { LocationParts } from './parts';

/** A phone that stands still reports nothing, but answers a new request. */
const ASK_AGAIN_MS = { afterAnswer: 5_000, afterStale: 1_000 };

export interface NeedWatch {
  /** `null` stops it. While it seeks it asks again and again, and otherwise it only listens. */
  set(wanted: (WatchOptions & { isSeeking: boolean }) | null): void;
}

/** The watch that serves all needs. It passes on only readings that say where the phone is now. */
export function openNeedWatch(
  { platform, gps, permission }: LocationParts,
  onFix: (fix: TimedFix) => void,
): NeedWatch {
  let wanted: Parameters<NeedWatch['set']>[0] = null;
  let stopWatching: (() => void) | undefined;
  let askTimer: ReturnType<typeof setTimeout> | undefined;
  let last: Judged | null = null;
  let clockErrorMs = 0;

  function ask(): void {
    clearTimeout(askTimer);
    stopWatching?.();
    stopWatching = undefined;
    if (!wanted) return;

    const { precision, inBackground } = wanted;
    let isFirstAnswer = precision !== 'passive';
    const onEvent = (event: GpsEvent) => {
      hear(event, isFirstAnswer);
      isFirstAnswer = false;
    };
    stopWatching = gps.watch(onEvent, { precision, inBackground });
  }

  function askAgainIn(milliseconds: number): void {
    clearTimeout(askTimer);
    if (wanted?.isSeeking) askTimer = setTimeout(ask, milliseconds);
  }

  function hear(event: GpsEvent, isFirstAnswer: boolean): void {
    if (event === 'denied') return permission.set('denied');
    if (typeof event === 'string' || !isOnEarth(event)) return askAgainIn(ASK_AGAIN_MS.afterAnswer);

    const { timestamp, ...fix } = event;
    const at = platform.now();
    const isRepeat = last?.reading.timestamp === timestamp;
    last = judgeReading({ reading: event, arrivedAt: at, isFirstAnswer }, last, clockErrorMs);

    const isCurrent = last.isLive || (gps.answersAfresh && wanted?.precision !== 'passive');
    askAgainIn(isCurrent || isRepeat ? ASK_AGAIN_MS.afterAnswer : ASK_AGAIN_MS.afterStale);
    if (isCurrent) onFix({ ...fix, at });
  }

  readLastContact(platform)
    .then((contact) => (clockErrorMs = contact ? contact.serverTime - contact.deviceTime : 0))
    .catch(platform.reportFault);

  return {
    set(next) {
      if (isSameJson(wanted, next)) return;
      wanted = next;
      ask();
    },
  };
}
