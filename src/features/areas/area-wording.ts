import type { Figure } from '../../domain/geo/sketch-edits';
import type { Work } from '../../domain/geo/sketching';
import { t } from '../../domain/language/translate';

/** What to do next on the map. */
export function describeWork(work: Work): string | null {
  if (work.step === 'none') return null;
  if (work.step === 'drawing') return t('Tap more corners, then press Done.');
  if (work.step === 'editing') return t('Drag a dot to change the shape.');
  if (work.kind === 'polygons') return t('Tap each corner of the area in turn.');
  if (work.kind === 'exclusions') return t('Tap each corner of the part to leave out.');
  return work.points.length === 0 ? t('Tap the centre of the circle.') : t('Now tap its edge.');
}

export function describeSize(squareMeters: number): string {
  const rounded = Number(squareMeters.toPrecision(2));
  return rounded < 100_000
    ? t('Covers about {size, number} m².', { size: rounded })
    : t('Covers about {size, number} km².', { size: rounded / 1e6 });
}

export function nameFigure(kind: Figure['kind'], number: number): string {
  if (kind === 'polygons') return t('Shape {number}', { number });
  return kind === 'circles' ? t('Circle {number}', { number }) : t('Cut-out {number}', { number });
}
