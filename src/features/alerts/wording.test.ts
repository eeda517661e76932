import { expect, it } from 'vitest';
import { sampleAlert, samplePart } from '../../../tests/support/alert-samples';
import { describeAudience, hasIdleHeadline, instructionsOf, isChanged } from './wording';

const CREW = { id: 'crew', audiences: ['responders'] };

function marksOf(more) {
  const alert = sampleAlert(more);
  const all = instructionsOf(alert.parts, []);
  return all.map((each) => [describeAudience(each, all), isChanged(each, alert)]);
}

it('marks nothing on a first, public instruction', () => {
  expect(marksOf({})).toEqual([[null, false]]);
});

it('tells the staff’s instruction from the public’s, and marks the one that changed last', () => {
  const parts = [
    samplePart('Open the depot', { ...CREW, soundVersion: 2 }),
    samplePart(undefined, { soundVersion: 3 }),
  ];
  expect(marksOf({ version: 4, parts })).toEqual([
    ['Responders only', false],
    ['For the public', true],
  ]);
});

it('gives one unmarked all-clear to every audience', () => {
  const parts = [samplePart('Come back', CREW), samplePart('Come back')];
  expect(marksOf({ version: 2, phase: 'over', parts })).toEqual([[null, false]]);
});

it.each([
  ['Fire: The north field', true],
  ['Leave by the north gate', true],
  ['Fire at the fair', false],
  ['حريق', false],
])('judges whether the headline "%s" only repeats the card', (headline, isIdle) => {
  const alert = sampleAlert();
  const [instruction] = instructionsOf(alert.parts, []);
  expect(hasIdleHeadline({ ...instruction, headline }, alert)).toBe(isIdle);
});
