import sharp from 'sharp';
import { diceFor } from '../dice';
import type { DemoCategory } from '../wording';
import type { Subject } from './shapes';
import { abandonedVehicle, bench, graffiti, greenery, nuisance, rubbish } from './street-scenes';
import { brokenPavement, drain, pothole, sign, streetLight } from './street-works';

export type PictureState = 'before' | 'after';

export interface PictureOrder {
  categoryId: string;
  state: PictureState;
  /** One seed gives the same place before and after. */
  seed: string;
}

export const PICTURE_SIZE = { width: 800, height: 600 };

const SUBJECTS = new Map<string, Subject>(
  Object.entries({
    pothole,
    pavement: brokenPavement,
    'street-light': streetLight,
    drain,
    sign,
    rubbish,
    'abandoned-vehicle': abandonedVehicle,
    graffiti,
    greenery,
    nuisance,
    other: bench,
  } satisfies Record<DemoCategory, Subject>),
);

/** A JPEG. A category that has no drawing of its own gets the bench. */
export function drawPicture({ categoryId, state, seed }: PictureOrder): Promise<Buffer> {
  const subject = SUBJECTS.get(categoryId) ?? bench;
  const parts = subject(diceFor('picture', categoryId, seed), state === 'after');
  const { width, height } = PICTURE_SIZE;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${parts.join('')}</svg>`;
  return sharp(Buffer.from(svg)).jpeg({ quality: 86 }).toBuffer();
}
