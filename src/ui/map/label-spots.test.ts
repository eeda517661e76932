import { expect, it } from 'vitest';
import { east, squareAround } from '../../../tests/support/alert-samples';
import { placementIn } from '../../domain/geo/placement';
import { freestOf, labelSpots } from './label-spots';

const placement = (area, spot) => placementIn(area, { ...spot, accuracyMeters: 20 });
const box = (x, width = 50) => ({ x, y: 0, width, height: 20 });

it('puts a name well inside its own area, and not where another overlaps it', () => {
  const [area, other] = [squareAround(), squareAround(east(150))];
  const [best] = labelSpots(area, [other]);
  expect([placement(area, best), placement(other, best)]).toEqual(['inside', 'outside']);
});

it('names an area across the 180th meridian, and one too scattered for the grid', () => {
  const circle = (lon, radiusMeters) => ({ centre: { lat: 10, lon }, radiusMeters });
  for (const circles of [[circle(180, 5_000)], [circle(1, 50), circle(2, 50)]]) {
    const area = { shape: [], circles };
    expect(placement(area, labelSpots(area, [])[0])).toBe('inside');
  }
});

it('passes over a spot that is cut off or taken', () => {
  expect(freestOf([box(-10), box(40), box(120), box(180)], box(0, 300), [box(60)])).toBe(2);
});
