import { expect, it } from 'vitest';
import { sampleContent, samplePart } from '../../../tests/support/alert-samples';
import type { PartContent } from './alert';
import { allClearTexts } from './draft-all-clear';
import type { StandardInstruction } from './instructions';

const text = (headline: string, language = 'en') => ({
  language,
  headline,
  instruction: 'Leave',
  details: '',
});
const part = (headline: string, more = {}) =>
  samplePart('Leave', { texts: [text(headline)], ...more });
const crews = part('Suspected arson', { audiences: ['responders'], areaName: 'Suspect’s house' });

it.each<[string, PartContent[], string]>([
  ['its headline', [part('Fire at the fair')], 'Fire at the fair'],
  [
    'every area',
    [part('North'), part('South', { areaName: 'Quay' })],
    'Fire: The north field, Quay',
  ],
  ['its area, if the headline is too long', [part('x'.repeat(90))], 'Fire: The north field'],
  ['nothing that is for staff', [crews, part('Fire at the fair')], 'Fire at the fair'],
  ['its headline, among responders', [crews], 'Suspected arson'],
  ['its event, among different staff', [crews, part('Desk', { audiences: ['support'] })], 'Fire'],
])('names the incident by %s', (_, parts, name) => {
  expect(allClearTexts(sampleContent({ parts }), [])).toMatchObject([
    { headline: `All clear – ${name}`, instruction: 'All clear' },
  ]);
});

it('starts in each language that the library has', () => {
  const texts = [text('Fire'), text('Fogo na feira', 'pt'), text('Feuer', 'de')];
  const standard: StandardInstruction = {
    id: 'over',
    audiences: ['public'],
    phases: ['over'],
    sign: 'all-clear',
    texts: [{ language: 'pt', instruction: 'O perigo passou' }],
  };
  expect(allClearTexts(sampleContent({ parts: [part('', { texts })] }), [standard])).toMatchObject([
    { language: 'en' },
    { headline: 'O perigo passou – Fogo na feira', instruction: 'O perigo passou' },
    { headline: '', instruction: '' },
  ]);
});
