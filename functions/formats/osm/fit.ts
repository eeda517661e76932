import { t } from '../../../src/domain/language/translate';
import { Refused } from '../../../src/domain/refusals/refusal';
import type { Drawing } from './draw';

/** As JSON, before compression. Past the first, detail is left out. Past the second, nothing helps. */
export interface SizeLimits {
  comfortableBytes: number;
  maxBytes: number;
}

export const PHONE_LIMITS: SizeLimits = { comfortableBytes: 12_000_000, maxBytes: 40_000_000 };

/** Leaves out what matters least, step by step, until a phone can hold the map. */
export function fitForPhone(
  whole: Drawing,
  limits: SizeLimits,
  warn: (message: string) => void,
): Drawing {
  let drawing = whole;
  const exceeds = (bytes: number) => lengthOf(drawing) > bytes;

  if (exceeds(limits.comfortableBytes)) {
    drawing = { ...drawing, areas: drawing.areas.filter(({ kind }) => kind !== 'building') };
    warn(t('Buildings were left out, to keep the map small enough for a phone.'));
  }
  if (exceeds(limits.comfortableBytes)) {
    const streets = drawing.streets.filter(({ name, kind }) => name || kind !== 'path');
    drawing = { ...drawing, streets };
    warn(t('Paths without a name were left out, to keep the map small enough for a phone.'));
  }
  if (exceeds(limits.maxBytes)) {
    drawing = { ...drawing, addresses: [] };
    warn(t('House numbers were left out, to keep the map small enough for a phone.'));
  }
  if (exceeds(limits.maxBytes)) throw new Refused('osm_too_large');
  return drawing;
}

function lengthOf(drawing: Drawing): number {
  let length = 0;
  for (const items of Object.values(drawing)) {
    for (const item of items) length += JSON.stringify(item).length + 1;
  }
  return length;
}
