import { MINUTE_MS } from '../../domain/actions/clock';
import type { Reading } from './gps';

export const FRESH_MS = 15_000;
/** Two clocks keep step if the gap between them changes by no more than this. */
const IN_STEP_MS = 2_000;
/** How long a system may answer new requests with one reading: if it was seen fresh, and if not. */
const STANDING_MS = { seenFresh: 10 * MINUTE_MS, otherwise: 2 * MINUTE_MS };

export interface Arrival {
  reading: Reading;
  /** By the phone's clock. */
  arrivedAt: number;
  /** The first answer to a new request, which allowed no cached one. */
  isFirstAnswer: boolean;
}

export interface Judged extends Arrival {
  isLive: boolean;
  wasEverLive: boolean;
}

/** Whether a reading says where the phone is now. `clockErrorMs` is true time less the phone's. */
export function judgeReading(arrival: Arrival, last: Judged | null, clockErrorMs: number): Judged {
  const lagMs = lagOf(arrival);
  const ageMs = Math.min(Math.abs(lagMs), Math.abs(lagMs + clockErrorMs));
  const isRepeat = last?.reading.timestamp === arrival.reading.timestamp;

  const limitMs = last?.wasEverLive ? STANDING_MS.seenFresh : STANDING_MS.otherwise;
  const isStandingStill = isRepeat && arrival.isFirstAnswer && ageMs <= limitMs;
  const isLive =
    ageMs <= FRESH_MS || isStandingStill || (!!last && !isRepeat && keepsStep(arrival, last));

  return { ...arrival, isLive, wasEverLive: isLive || (isRepeat && last.wasEverLive) };
}

/** However wrong the phone's clock is, a working receiver's stamps advance as fast as it does. */
function keepsStep(arrival: Arrival, last: Judged): boolean {
  const [now, before] = [arrival.reading, last.reading];
  const isNewMeasurement =
    now.lat !== before.lat ||
    now.lon !== before.lon ||
    now.accuracyMeters !== before.accuracyMeters;
  const isInStep = Math.abs(lagOf(arrival) - lagOf(last)) <= IN_STEP_MS;
  return isInStep && now.timestamp > before.timestamp && (isNewMeasurement || last.isLive);
}

function lagOf({ arrivedAt, reading }: Arrival): number {
  return arrivedAt - reading.timestamp;
}
