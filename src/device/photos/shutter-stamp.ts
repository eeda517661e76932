import { MINUTE_MS } from '../../domain/actions/clock';
import type { Position } from '../../domain/geo/position';
import type { PhotoClaims } from '../../domain/photos/photo';

/** What a camera would have written: the place, and the local time with its offset. */
export function shutterStamp(time: number, fix: Position | null): PhotoClaims {
  const eastMinutes = -new Date(time).getTimezoneOffset();
  const clockFace = (milliseconds: number) => new Date(milliseconds).toISOString();
  const offset = clockFace(Math.abs(eastMinutes) * MINUTE_MS).slice(11, 16);
  return {
    lat: fix?.lat ?? null,
    lon: fix?.lon ?? null,
    takenAt: clockFace(time + eastMinutes * MINUTE_MS).slice(0, 19),
    offset: (eastMinutes < 0 ? '-' : '+') + offset,
    source: 'shutter',
  };
}
