import { HOUR_MS } from '../../src/domain/actions/clock';
import type { AlertContent, Audience, PartContent } from '../../src/domain/alerts/alert';
import type { Position } from '../../src/domain/geo/position';
import { encodeShape } from '../../src/domain/zones/zone';
import { sampleContent } from './alert-samples';

export const STADIUM = { lat: 48.2, lon: 16.4 };

export function alertPart(id: string, audience: Audience, instruction: string): PartContent {
  return {
    id,
    audiences: [audience],
    areaName: 'The stadium',
    area: { shape: [], circles: [{ centre: STADIUM, radiusMeters: 300 }] },
    sign: 'go-to-gate',
    texts: [{ language: 'en', headline: 'Fire at the stadium', instruction, details: '' }],
  };
}

export function alertContent(now: number, changes: Partial<AlertContent> = {}): AlertContent {
  const parts = [alertPart('crowd', 'public', 'Leave by the north gate')];
  return sampleContent({ expiresAt: now + 2 * HOUR_MS, parts, ...changes }, now);
}

/** The corners of a wavy ring about 400 m across. */
export function wavyRing({ lat, lon }: Position, pointCount: number): Position[] {
  return Array.from({ length: pointCount }, (_, at) => {
    const angle = (2 * Math.PI * at) / pointCount;
    const radius = 0.002 * (1 + 0.2 * Math.sin(11 * angle));
    return { lat: lat + radius * Math.sin(angle), lon: lon + radius * Math.cos(angle) };
  });
}

export function areaWithin(ring: Position[]): PartContent['area'] {
  const closed = [...ring, ring[0]!].map(({ lat, lon }) => [lon, lat]);
  return { shape: encodeShape({ type: 'MultiPolygon', coordinates: [[closed]] }), circles: [] };
}

/** As many parts and languages as an alert may have, each line 90 characters of three bytes. */
export function largestParts(): PartContent[] {
  const languages = ['ja', 'zh', 'ko', 'th', 'hi', 'ta', 'te', 'km', 'my', 'am', 'ka', 'si'];
  return Array.from({ length: 20 }, (_, at) => ({
    ...alertPart(`part-${at}`, 'public', ''),
    areaName: '区'.repeat(200),
    area: areaWithin(wavyRing({ ...STADIUM, lon: STADIUM.lon + at * 0.01 }, 200)),
    texts: languages.map((language) => ({
      language,
      headline: '火'.repeat(90),
      instruction: String(at).padEnd(90, '門'),
      details: '避'.repeat(100),
    })),
  }));
}
