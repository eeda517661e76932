import { DAY_MS, HOUR_MS } from '../actions/clock';
import { distanceMeters, type Position } from '../geo/position';
import type { PhotoClaims } from '../photos/photo';
import type { Refusal } from '../refusals/refusal';

export const STRICT = { meters: 5, days: 7 };

export interface Fix extends Position {
  accuracyMeters: number;
}

/** What was measured, for staff to see under either policy. `null` is "not known". */
export interface EvidenceChecks extends PhotoChecks {
  accuracyMeters: number | null;
  pinOffsetMeters: number | null;
  photoCount: number;
  /** From making the report to its arrival. */
  delayMs: number;
  clockJumped: boolean;
}

export interface PhotoChecks {
  photoOffsetMeters: number | null;
  /** Between the photo's time and the report's, in either direction. */
  photoAgeMs: number | null;
  photoSource: PhotoClaims['source'] | null;
}

export interface Submission {
  position: Position;
  fix: Fix | null;
  claims: readonly PhotoClaims[];
  /** When the report was made, on each clock that may have stamped its photos. */
  madeAt: readonly number[];
  delayMs: number;
  clockJumped: boolean;
}

const NO_PHOTO: PhotoChecks = { photoOffsetMeters: null, photoAgeMs: null, photoSource: null };

/** One photo that passes is enough, so the checks are those of the best. */
export function checkEvidence(submission: Submission): EvidenceChecks {
  const { position, fix, claims, madeAt, delayMs, clockJumped } = submission;
  const photos = claims.map((each) => checkPhoto(each, fix ?? position, madeAt));
  const best =
    photos.find((photo) => !photoFailure(photo, clockJumped)) ??
    photos.find(hasExif) ??
    photos[0] ??
    NO_PHOTO;

  return {
    accuracyMeters: fix?.accuracyMeters ?? null,
    pinOffsetMeters: fix && metersBetween(fix, position),
    photoCount: claims.length,
    delayMs,
    clockJumped,
    ...best,
  };
}

export function checkPhoto(
  claims: PhotoClaims,
  fix: Position,
  madeAt: readonly number[],
): PhotoChecks {
  const place = placeOf(claims);
  return {
    photoOffsetMeters: place && metersBetween(fix, place),
    photoAgeMs: ageOf(claims, madeAt),
    photoSource: claims.source,
  };
}

/** What a strict category refuses for, in the order in which a person would mend it. */
export function evidenceFailures(checks: EvidenceChecks): Refusal[] {
  const photo: Refusal | null =
    checks.photoCount === 0 ? { code: 'photo_required' } : photoFailure(checks, checks.clockJumped);
  return [latenessFailure(checks), locationFailure(checks), photo].filter((each) => each !== null);
}

export function locationFailure({
  accuracyMeters,
  pinOffsetMeters,
}: Pick<EvidenceChecks, 'accuracyMeters' | 'pinOffsetMeters'>): Refusal | null {
  if (accuracyMeters === null || pinOffsetMeters === null) return { code: 'location_required' };
  if (accuracyMeters > STRICT.meters) return tooFar('accuracy_too_low', accuracyMeters);
  if (pinOffsetMeters > STRICT.meters) return tooFar('pin_too_far', pinOffsetMeters);
  return null;
}

export function photoFailure(photo: PhotoChecks, clockJumped = false): Refusal | null {
  const { photoAgeMs, photoOffsetMeters } = photo;
  if (photoAgeMs === null || photoOffsetMeters === null) return { code: 'exif_missing' };
  if (photoAgeMs > STRICT.days * DAY_MS && !clockJumped) {
    return { code: 'photo_too_old', values: { days: STRICT.days } };
  }
  return photoOffsetMeters > STRICT.meters ? tooFar('photo_too_far', photoOffsetMeters) : null;
}

function latenessFailure({ delayMs, clockJumped }: EvidenceChecks): Refusal | null {
  const isLate = delayMs > STRICT.days * DAY_MS && !clockJumped;
  return isLate ? { code: 'report_too_late', values: { days: STRICT.days } } : null;
}

function tooFar(code: Refusal['code'], meters: number): Refusal {
  return { code, values: { meters: Math.ceil(meters * 10) / 10, limit: STRICT.meters } };
}

function hasExif(photo: PhotoChecks): boolean {
  return photo.photoAgeMs !== null && photo.photoOffsetMeters !== null;
}

/** To the centimetre, so that a pin held at the limit is not past it by a rounding error. */
function metersBetween(from: Position, to: Position): number {
  return Math.round(distanceMeters(from, to) * 100) / 100;
}

function placeOf({ lat, lon }: PhotoClaims): Position | null {
  if (lat === null || lon === null || (lat === 0 && lon === 0)) return null;
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : null;
}

/** A time without an offset could be in any zone, and gets the benefit of that doubt. */
function ageOf({ takenAt, offset }: PhotoClaims, madeAt: readonly number[]): number | null {
  if (takenAt === null || !/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/.test(takenAt)) return null;
  const zone = offset !== null && /^[+-](0\d|1[0-4]):[0-5]\d$/.test(offset) ? offset : null;
  const time = Date.parse(takenAt + (zone ?? 'Z'));
  if (Number.isNaN(time) || !isRealDay(takenAt.slice(0, 10))) return null;

  const [earliest, latest] = zone ? [time, time] : [time - 14 * HOUR_MS, time + 12 * HOUR_MS];
  return Math.min(...madeAt.map((made) => Math.max(earliest - made, made - latest, 0)));
}

/** Dates roll the 31st of February over into March. */
function isRealDay(day: string): boolean {
  return new Date(day).toISOString().startsWith(day);
}
