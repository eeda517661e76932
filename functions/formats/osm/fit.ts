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
  let length = lengthOf(drawing);

  function leaveOut(aboveBytes: number, kept: Partial<Drawing>, warning: string): void {
    if (length <= aboveBytes) return;
    const lengthBefore = length;
    drawing = { ...drawing, ...kept };
    length = lengthOf(drawing);
    if (length < lengthBefore) warn(warning);
  }

  leaveOut(
    limits.comfortableBytes,
    { areas: whole.areas.filter(({ kind }) => kind !== 'building') },
    t('Buildings were left out, to keep the map small enough for a phone.'),
  );
  leaveOut(
    limits.comfortableBytes,
    { streets: whole.streets.filter(({ name, kind }) => name || kind !== 'path') },
    t('Paths without a name were left out, to keep the map small enough for a phone.'),
  );
  leaveOut(
    limits.maxBytes,
    { addresses: [] },
    t('House numbers were left out, to keep the map small enough for a phone.'),
  );

  if (length > limits.maxBytes) throw new Refused('osm_too_large');
  return drawing;
}

function lengthOf(drawing: Drawing): number {
  let length = 0;
  for (const items of Object.values(drawing)) {
    for (const item of items) length += JSON.stringify(item).length + 1;
  }
  return length;
}
