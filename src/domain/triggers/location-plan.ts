/** When to look where the phone is, and how hard: always before it can have reached an edge. */
import { MINUTE_MS } from '../actions/clock';

/** `coarse` uses Wi-Fi and masts. `passive` only takes what other apps have found. */
export type Precision = 'high' | 'coarse' | 'passive';

export interface Battery {
  /** From 0 to 1. */
  level: number;
  isCharging: boolean;
}

/** What the last fix showed. */
export interface Sighting {
  at: number;
  marginMeters: number;
  /** In metres a second. */
  speed: number;
}

export interface Circumstances {
  now: number;
  /** `null` where a fix is wanted at once. */
  sighting: Sighting | null;
  /** Since when a fix is wanted, where there is no sighting. */
  askedAt: number;
  isEmergency: boolean;
  isVisible: boolean;
  inBackground: boolean;
  battery: Battery | null;
}

export interface LocationPlan {
  /** `null` is off. */
  precision: Precision | null;
  /** A fix is due. Otherwise a watch only listens in between. */
  isSeeking: boolean;
  /** When to plan again, if no fix comes first. */
  until: number;
}

export const LOW_BATTERY_LEVEL = 0.15;
/** Anyone may get into a car and do 126 km/h. Whoever is seen to be faster is taken to go on so. */
const SPEED = { assumed: 35, headroom: 1.25, most: 120 };
/** From here on, a coarse fix usually shows that the edge is still far. */
const COARSE_FROM_METERS = 1_000;
/** How long each kind of fix may take. A coarse one that takes longer gives way to a precise one. */
const FINDING_MS = { high: 5_000, coarse: 5_000 };
/** A shorter rest saves nothing. After the longest, a fix still counts as recent when a push comes. */
const REST_MS = { least: 3_000, most: 4 * MINUTE_MS };
/** Where no fix can be had, as in a tunnel, and there is no emergency. */
const SEARCH_MS = { on: 30_000, off: 2 * MINUTE_MS };

export function isBatteryLow(battery: Battery | null): boolean {
  return battery !== null && battery.level < LOW_BATTERY_LEVEL && !battery.isCharging;
}

export function planLocation(circumstances: Circumstances): LocationPlan {
  const { now, sighting, askedAt, isEmergency, battery } = circumstances;
  if (isBatteryLow(battery) && !isEmergency) {
    return { precision: 'passive', isSeeking: false, until: Infinity };
  }

  // A clock that was set back must not make the rest any longer.
  if (!sighting || sighting.at > now) return search(circumstances, Math.min(askedAt, now));

  const coarseMs = sighting.marginMeters >= COARSE_FROM_METERS ? FINDING_MS.coarse : 0;
  const dueAt = sighting.at + restMs(sighting, coarseMs + FINDING_MS.high);
  if (now < dueAt) return rest(circumstances, dueAt);
  if (now < dueAt + coarseMs) {
    return { precision: 'coarse', isSeeking: true, until: dueAt + coarseMs };
  }
  return search(circumstances, dueAt + coarseMs);
}

function restMs({ marginMeters, speed }: Sighting, findingMs: number): number {
  const mostSpeed = Math.min(SPEED.most, Math.max(SPEED.assumed, speed * SPEED.headroom));
  const spareMs = (1000 * marginMeters) / mostSpeed - findingMs;
  return spareMs >= REST_MS.least ? Math.min(spareMs, REST_MS.most) : 0;
}

function rest(
  { isEmergency, isVisible, inBackground }: Circumstances,
  until: number,
): LocationPlan {
  if (isEmergency && isVisible) return { precision: 'coarse', isSeeking: false, until };
  // With no watch at all, the system would put a hidden app to sleep, and its timers too.
  return { precision: inBackground ? 'passive' : null, isSeeking: false, until };
}

function search(circumstances: Circumstances, since: number): LocationPlan {
  const { now, isEmergency } = circumstances;
  if (isEmergency) return { precision: 'high', isSeeking: true, until: Infinity };

  const roundMs = SEARCH_MS.on + SEARCH_MS.off;
  const roundStart = since + roundMs * Math.floor((now - since) / roundMs);
  if (now >= roundStart + SEARCH_MS.on) return rest(circumstances, roundStart + roundMs);
  return { precision: 'high', isSeeking: true, until: roundStart + SEARCH_MS.on };
}
