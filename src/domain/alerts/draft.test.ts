import { describe, expect, it } from 'vitest';
import { CENTRE } from '../../../tests/support/samples';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../actions/clock';
import { serverTimeAt } from '../actions/server-time';
import type { AreaSketch } from '../geo/area';
import { offsetBy } from '../geo/position';
import type { AlertText } from './alert';
import { alertContentSchema } from './content';
import { draftOf, emptyDraft, templateOf, textIn, withText, type Draft } from './draft';
import { contentOf, isStartPast } from './draft-content';
import {
  standardsFor,
  withEvent,
  withNewPart,
  withPart,
  withSketch,
  withStandard,
} from './draft-edits';
import { alertAfter, outlookOf, untranslated } from './draft-outlook';
import { problemsOf } from './draft-problems';
import { withStillHolding } from './draft-translations';
import type { StandardInstruction } from './instructions';

const NOW = Date.UTC(2030, 0, 1);
const at = (now: number) => ({ earliest: now, latest: now });

const corners = (...meters: [number, number][]) =>
  meters.map(([east, north]) => offsetBy(CENTRE, east, north));
const SQUARE: AreaSketch = {
  polygons: [[corners([0, 0], [400, 0], [400, 400], [0, 400])]],
  circles: [{ centre: offsetBy(CENTRE, 900, 0), radiusMeters: 100 }],
  exclusions: [corners([100, 100], [200, 100], [200, 200])],
};

const GATE: StandardInstruction = {
  id: 'gate',
  audiences: ['public'],
  phases: ['detected'],
  sign: 'go-to-gate',
  texts: [
    { language: 'en', instruction: 'Leave by [gate]' },
    { language: 'pt', instruction: 'Saia por [portão]' },
  ],
};

function typed(draft: Draft, text: Partial<AlertText>): Draft {
  const part = draft.parts[0]!;
  const texts = withText(part.texts, { ...textIn(part, text.language ?? 'en'), ...text });
  return withPart(draft, { ...part, texts });
}

function ready(languages = ['en']): Draft {
  const draft = withEvent(emptyDraft('a', languages), 'fire');
  const placed = withPart(draft, withSketch(draft.parts[0]!, SQUARE, ['Harbour']));
  return typed(placed, { instruction: 'Leave by the north gate' });
}

const faults = (draft: Draft, now = NOW) =>
  problemsOf(draft, at(now)).map(({ field, message }) => `${field}: ${message}`);
const sentTexts = (draft: Draft) => contentOf(draft, at(NOW)).parts[0]!.texts;

describe('a new draft', () => {
  it('needs only an event, zones and an instruction', () => {
    const content = contentOf(ready(), at(NOW));
    expect(faults(ready())).toEqual([]);
    expect(alertContentSchema.parse(content)).toEqual(content);
    expect(content).toMatchObject({
      severity: 'severe',
      parts: [{ areaName: 'Harbour', texts: [{ headline: 'Fire: Harbour' }] }],
    });
  });

  it('names what is missing, in the order of the form', () => {
    const fields = problemsOf(emptyDraft('a', ['en']), at(NOW)).map(({ field }) => field);
    expect(fields).toEqual(['event', 'area', 'areaName', 'instruction', 'headline']);
  });

  it('follows the event and the zones, but never over what was typed', () => {
    expect(withEvent(ready(), 'heat')).toMatchObject({
      severity: 'moderate',
      parts: [{ texts: [{ headline: 'Extreme heat: Harbour' }] }],
    });

    const own = typed({ ...ready(), severity: 'extreme' }, { headline: 'Warehouse ablaze' });
    const changed = withEvent(own, 'heat');
    expect([changed.severity, sentTexts(changed)[0]!.headline]).toEqual([
      'extreme',
      'Warehouse ablaze',
    ]);

    const moved = { ...SQUARE, circles: [] };
    const part = own.parts[0]!;
    expect(withSketch(part, moved, ['Park']).areaName).toBe('Park');
    expect(withSketch({ ...part, areaName: 'Quay' }, moved, ['Park']).areaName).toBe('Quay');
  });

  it('says why a drawing is no area, and keeps the drawing', () => {
    const bowTie = { ...SQUARE, polygons: [[corners([0, 0], [400, 400], [400, 0], [0, 400])]] };
    const draft = withPart(ready(), withSketch(ready().parts[0]!, bowTie, ['Harbour']));
    expect(faults(draft)).toEqual([expect.stringMatching(/^area: .*cross/)]);
    expect(draft.parts[0]!.sketch).toEqual(bowTie);
  });

  it('points at the instruction that is unfinished', () => {
    const problems = problemsOf(withNewPart(ready(), 'second'), at(NOW));
    expect(new Set(problems.map(({ partId }) => partId))).toEqual(new Set(['second']));
  });

  it.each([
    ['example.org/fire', 'https://example.org/fire', 0],
    [' http://example.org ', 'http://example.org', 0],
    ['javascript:alert(1)', 'javascript:alert(1)', 1],
    ['see the notice', 'see the notice', 1],
  ])('reads the link "%s"', (webUrl, sent, faultCount) => {
    expect(contentOf({ ...ready(), webUrl }, at(NOW)).webUrl).toBe(sent);
    expect(faults({ ...ready(), webUrl })).toHaveLength(faultCount);
  });
});

describe('its words', () => {
  it('takes 90 characters as people count them, and cuts none', () => {
    expect(faults(typed(ready(), { instruction: 'e\u0301'.repeat(90) }))).toEqual([]);
    const long = typed(ready(), { headline: 'x'.repeat(92) });
    expect(faults(long)).toEqual(['headline: The headline is 2 characters too long.']);
    expect(sentTexts(long)[0]!.headline).toHaveLength(92);
  });

  it('is held up by a blank in any language', () => {
    const draft = ready(['en', 'pt-BR']);
    const chosen = withPart(draft, withStandard(draft.parts[0]!, GATE, draft.languages));
    expect(faults(typed(chosen, { instruction: 'Leave by gate 4' }))).toEqual([
      'instruction: Fill in [portão] in the instruction.',
    ]);
  });

  it('leaves no old instruction behind in a language that the standard one lacks', () => {
    const draft = typed(ready(['en', 'de']), { language: 'de', instruction: 'Bleiben Sie' });
    const part = withStandard(draft.parts[0]!, GATE, draft.languages);
    expect(textIn(part, 'de').instruction).toBe('');
  });

  it('goes out without a missing translation, which it points out', () => {
    const draft = typed(ready(['en', 'pt', 'de']), { language: 'pt', instruction: 'Saia' });
    expect(faults(draft)).toEqual([]);
    expect(untranslated(draft.parts[0]!.texts, draft.languages)).toEqual(['pt', 'de']);
    expect(sentTexts(draft).map(({ language, headline }) => [language, headline])).toEqual([
      ['en', 'Fire: Harbour'],
      ['pt', 'Fire: Harbour'],
    ]);
  });

  it('is offered the standard instructions of its phase and audience', () => {
    const duty: StandardInstruction = { ...GATE, id: 'duty', audiences: ['responders'] };
    const library = [GATE, duty];
    const detected = { phase: 'detected' } as const;
    expect(standardsFor(library, detected, { audiences: ['responders'] })).toEqual([duty]);
    expect(standardsFor(library, detected, { audiences: ['responders', 'public'] })).toEqual([
      GATE,
    ]);
    expect(standardsFor(library, { phase: 'over' }, { audiences: ['public'] })).toEqual([]);
  });

  it('leaves out a standard translation once the instruction is rewritten', () => {
    const texts = [
      { language: 'en', instruction: 'Leave' },
      { language: 'pt', instruction: 'Saia' },
    ];
    const draft = ready(['en', 'pt']);
    const chosen = withPart(
      draft,
      withStandard(draft.parts[0]!, { ...GATE, texts }, draft.languages),
    );
    expect(sentTexts(chosen)).toMatchObject(texts);
    expect(sentTexts(typed(chosen, { instruction: 'Stay' }))).toMatchObject([{ language: 'en' }]);
  });

  it('carry a sign that follows the severity, until one is chosen', () => {
    const sign = (draft: Draft) => contentOf(draft, at(NOW)).parts[0]!.sign;
    const chosen = withPart(ready(), { ...ready().parts[0]!, sign: 'information' });
    expect([ready(), withEvent(ready(), 'heat'), chosen].map(sign)).toEqual([
      'danger',
      'information',
      'information',
    ]);
  });
});

describe('its times', () => {
  it('count from sending, or from a later start', () => {
    const later = NOW + DAY_MS;
    expect(contentOf(ready(), at(later))).toMatchObject({
      startsAt: later,
      expiresAt: later + 2 * HOUR_MS,
    });
    expect(contentOf({ ...ready(), start: { at: later } }, at(NOW)).expiresAt).toBe(
      later + 2 * HOUR_MS,
    );
  });

  it.each([-400, 400])('are the server’s on a clock that is %i days off', (days) => {
    const deviceTime = NOW + days * DAY_MS;
    const time = serverTimeAt(deviceTime, { serverTime: NOW, deviceTime });
    expect(contentOf(ready(), time)).toMatchObject({ startsAt: NOW, expiresAt: NOW + 2 * HOUR_MS });
  });

  it('start at once even if the clock has just jumped ahead', () => {
    const time = serverTimeAt(NOW + DAY_MS, { serverTime: NOW, deviceTime: NOW });
    expect(contentOf(ready(), time).startsAt).toBe(NOW);
  });

  it('refuse an expiry that has passed meanwhile, or is half typed', () => {
    const draft = { ...ready(), expiry: { at: NOW + MINUTE_MS } };
    expect(faults(draft)).toEqual([]);
    expect(faults(draft, NOW + HOUR_MS)).toEqual([expect.stringMatching(/^expiry: .*in the past/)]);
    expect(faults({ ...draft, expiry: { at: null } })).toEqual([expect.stringMatching(/^expiry/)]);
  });

  it('are not taken over from a template', () => {
    const template = templateOf('b', contentOf(ready(), at(NOW)));
    expect(contentOf(template, at(NOW + HOUR_MS)).expiresAt).toBe(NOW + 3 * HOUR_MS);
  });
});

describe('an update', () => {
  const later = NOW + MINUTE_MS;
  const bilingual = typed(ready(['en', 'pt']), { language: 'pt', instruction: 'Saia' });
  const sent = alertAfter(contentOf(bilingual, at(NOW)), NOW);
  const update = draftOf('b', sent, later);
  const outlook = (draft: Draft) => outlookOf(contentOf(draft, at(later)), later, sent);

  it('is the same content until it is edited', () => {
    expect(contentOf(update, at(later))).toEqual(contentOf(bilingual, at(NOW)));
  });

  it('does not sound for a new phase, headline or expiry', () => {
    const draft: Draft = { ...update, phase: 'being-fought', expiry: { afterMs: DAY_MS } };
    expect(outlook(typed(draft, { headline: 'Crews are there' })).soundingIds).toEqual([]);
  });

  it('sounds for more danger or another area', () => {
    const moved = withSketch(update.parts[0]!, { ...SQUARE, circles: [] }, []);
    expect(outlook(withPart(update, moved)).soundingIds).toEqual(['first']);
    expect(outlook({ ...update, severity: 'extreme' }).soundingIds).toEqual(['first']);
  });

  it('leaves out a translation that was not changed with its instruction', () => {
    const languages = (draft: Draft) => sentTexts(draft).map(({ language }) => language);
    const changed = typed(update, { instruction: 'Stay inside' });
    const both = typed(changed, { language: 'pt', instruction: 'Fique em casa' });
    expect(languages(changed)).toEqual(['en']);
    expect(outlook(changed).soundingIds).toEqual(['first']);
    expect(languages(both)).toEqual(['en', 'pt']);
    expect(languages(typed(update, { language: 'pt', instruction: 'Fique' }))).toEqual(['pt']);
    expect(languages(typed(templateOf('c', sent), { instruction: 'Stay' }))).toEqual(['en']);
  });

  it('keeps a translation that is said to hold, until the instruction changes again', () => {
    const changed = typed(update, { instruction: 'Leave by the north gate now' });
    const assured = withPart(changed, withStillHolding(changed.parts[0]!, 'pt', true));
    expect(sentTexts(typed(assured, { headline: 'Crews are there' }))).toHaveLength(2);
    expect(sentTexts(typed(assured, { instruction: 'Stay inside' }))).toHaveLength(1);
  });

  it('has a start in the past only if that was moved there', () => {
    expect(isStartPast(update, at(later), sent)).toBe(false);
    expect(isStartPast({ ...update, start: { at: NOW - DAY_MS } }, at(later), sent)).toBe(true);
    expect(isStartPast({ ...ready(), start: { at: NOW } }, at(later))).toBe(true);
    expect(isStartPast({ ...ready(), start: { at: later } }, at(NOW))).toBe(false);
  });

  it('points out an instruction that people will lose', () => {
    const parts = [{ ...update.parts[0]!, id: 'other' }];
    expect(outlook({ ...update, parts }).dropped).toEqual(sent.parts);
  });
});
