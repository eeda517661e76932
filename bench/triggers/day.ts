import { readFileSync } from 'node:fs';
import { gpx } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';
import { distanceMeters, offsetBy, type Position } from '../../src/domain/geo/position';
import type { Trigger } from '../../src/domain/triggers/trigger';
import { seededRandom } from './random';

export const WALKING_SPEED = 1.3;

/** The longest line in a GPX file. Its times are not used: real files often lack them. */
export function readTrack(file: string): Position[] {
  const { features } = gpx(new DOMParser().parseFromString(readFileSync(file, 'utf8'), 'text/xml'));
  const lines = features.flatMap(({ geometry }) => {
    if (geometry.type === 'LineString') return [geometry.coordinates];
    return geometry.type === 'MultiLineString' ? geometry.coordinates : [];
  });
  const [longest = []] = lines.sort((a, b) => b.length - a.length);
  return longest.map(([lon = 0, lat = 0]) => ({ lat, lon }));
}

/** A winding way of 9 km. */
export function madeUpTrack(): Position[] {
  const random = seededRandom(3);
  let position = { lat: 48.1, lon: 11.5 };
  let heading = 0;
  return Array.from({ length: 90 }, () => {
    heading += random() - 0.5;
    return (position = offsetBy(position, 100 * Math.cos(heading), 100 * Math.sin(heading)));
  });
}

/** A position for each second along the track, at so many metres a second. */
export function along(track: readonly Position[], speed: number): Position[] {
  let carriedMeters = 0;
  return track.slice(1).flatMap((to, place) => {
    const from = track[place] ?? to;
    const legMeters = distanceMeters(from, to);
    const steps: Position[] = [];
    for (; carriedMeters < legMeters; carriedMeters += speed) {
      const share = carriedMeters / legMeters;
      steps.push({
        lat: from.lat + share * (to.lat - from.lat),
        lon: from.lon + share * (to.lon - from.lon),
      });
    }
    carriedMeters -= legMeters;
    return steps;
  });
}

/** 16 hours: at home, a walk out through two areas of 300 m across, a stay there, and the walk back. */
export function dayOn(track: readonly Position[]): { path: Position[]; triggers: Trigger[] } {
  const out = along(track, WALKING_SPEED);
  const staySeconds = Math.floor((16 * 3_600 - 2 * out.length) / 3);
  const stayAt = (place: Position[]) => Array.from({ length: staySeconds }, () => place).flat();
  const [home, away] = [stayAt(out.slice(0, 1)), stayAt(out.slice(-1))];
  const centres = [0.45, 0.6].flatMap((share) => out[Math.floor(share * out.length)] ?? []);
  return {
    path: [...home, ...out, ...away, ...[...out].reverse(), ...home],
    triggers: centres.map((centre, place) => circleTrigger(`area-${place}`, centre, 150)),
  };
}

export function circleTrigger(id: string, centre: Position, radiusMeters: number): Trigger {
  const area = { shape: [], circles: [{ centre, radiusMeters }] };
  return { id, version: 1, area, startsAt: 0, endsAt: Infinity, inDoubt: 'inside' };
}
