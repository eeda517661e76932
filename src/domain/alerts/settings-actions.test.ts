import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { ADMIN, OFFICE, RESIDENT, START } from '../../../tests/support/rule-town';
import type { Actor } from '../accounts/roles';
import { judge } from '../actions/action-kind';
import { overlay } from '../records/overlay';
import { NO_RECORDS } from '../records/records';
import { AUDIENCES, PHASES, SIGNS } from './alert';
import { authorityOf } from './authority';
import { defaultInstructions } from './default-instructions';
import { MAX_INSTRUCTIONS } from './instructions';
import { instructionsOf, SETTINGS_KINDS } from './settings-actions';

const OPERATOR: Actor = { id: 'duty', role: 'operator', organisationId: 'roads' };
const english = (instruction: string) => ({ language: 'en', instruction });
const FERRY = {
  id: 'ferry',
  audiences: ['public'],
  phases: ['detected'],
  sign: 'evacuate',
  texts: [english('Board the ferry.')],
};
const BRIGADE = {
  name: 'Fire brigade',
  webUrl: 'https://example.org',
  logo: null,
  languages: ['de', 'en'],
};

function newTown() {
  const records = overlay(NO_RECORDS);
  function send(kind: string, payload: unknown, author = ADMIN): string {
    const times = { createdAt: START, sentAt: START, arrivedAt: START };
    const verdict = judge(SETTINGS_KINDS, records, {
      id: 'a',
      v: 1,
      kind,
      payload,
      author,
      ...times,
    });
    if ('refusal' in verdict) return verdict.refusal.code;
    records.apply(verdict.writes);
    return 'accepted';
  }
  return { records, send, library: () => instructionsOf(records) };
}

describe('the default instructions', () => {
  const defaults = defaultInstructions();

  it('serve every audience in every phase, and use every sign that tells people what to do', () => {
    for (const audience of AUDIENCES) {
      const phases = defaults
        .filter(({ audiences }) => audiences.includes(audience))
        .flatMap((each) => each.phases);
      expect(new Set(phases)).toEqual(new Set(PHASES));
    }
    expect(SIGNS.filter((sign) => !defaults.some((each) => each.sign === sign))).toEqual([
      'danger',
      'information',
    ]);
  });

  it('pass the rule that an edit passes, each under an id of its own', () => {
    const { send, library } = newTown();
    for (const each of defaults) expect(send('instruction.save', each)).toBe('accepted');
    expect(library()).toEqual(defaults);
  });
});

describe('the library', () => {
  it('takes a new instruction last, and an edited one in its place', () => {
    const { send, library } = newTown();
    const [first, ...others] = library();
    const edited = { ...first, texts: [english('Walk.')] };
    send('instruction.save', FERRY, OPERATOR);
    send('instruction.save', edited, OPERATOR);

    expect(library()).toEqual([edited, ...others, FERRY]);
  });

  it('stays empty once everything is removed', () => {
    const { send, library } = newTown();
    for (const { id } of library()) send('instruction.remove', { id });
    expect(library()).toEqual([]);
  });

  it('restores the defaults, and keeps the town’s own instructions and translations', () => {
    const { send, library } = newTown();
    const [first, second, ...others] = library();
    const german = { language: 'de', instruction: 'Ruhig gehen.' };
    send('instruction.save', { ...first, sign: 'information', texts: [german, english('Walk.')] });
    send('instruction.remove', { id: second!.id });
    send('instruction.save', FERRY);
    send('instructions.restore', {});

    expect(library()).toEqual([
      { ...first, texts: [...first!.texts, german] },
      second,
      ...others,
      FERRY,
    ]);
  });

  it('counts 90 characters as a reader would', () => {
    const { send } = newTown();
    const save = (line: string) => send('instruction.save', { ...FERRY, texts: [english(line)] });
    expect([save('e\u0301'.repeat(90)), save('e'.repeat(91)), save('  ')]).toEqual([
      'accepted',
      'invalid',
      'invalid',
    ]);
  });

  it.each([
    { audiences: [] },
    { phases: [] },
    { texts: [] },
    { texts: [english('One'), english('Two')] },
  ])('refuses %j', (fault) => {
    expect(newTown().send('instruction.save', { ...FERRY, ...fault })).toBe('invalid');
  });

  it('takes no more once it is full, but can still be edited', () => {
    const { send, library } = newTown();
    for (let n = library().length; n < MAX_INSTRUCTIONS; n += 1)
      send('instruction.save', { ...FERRY, id: `own-${n}` });

    expect(send('instruction.save', FERRY)).toBe('too_many_instructions');
    expect(send('instruction.save', library()[0])).toBe('accepted');
  });

  it('is closed to residents and office staff', () => {
    const { send } = newTown();
    for (const author of [RESIDENT, OFFICE]) {
      for (const kind of ['instruction.save', 'instruction.remove', 'instructions.restore']) {
        expect(send(kind, FERRY, author)).toBe('forbidden');
      }
    }
  });
});

describe('the authority', () => {
  it('is set by an admin alone', () => {
    const { send, records } = newTown();
    expect(send('authority.save', BRIGADE, OPERATOR)).toBe('forbidden');
    expect(send('authority.save', BRIGADE)).toBe('accepted');
    expect(authorityOf(records)).toEqual({ id: 'this', ...BRIGADE });
  });

  it.each(['png', 'jpeg', 'webp'] as const)('takes a %s logo', async (format) => {
    const picture = sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } });
    const logo = `data:image/${format};base64,${(await picture.toFormat(format).toBuffer()).toString('base64')}`;
    expect(newTown().send('authority.save', { ...BRIGADE, logo })).toBe('accepted');
  });

  it.each([
    ['an address, which each phone would fetch', 'https://example.org/logo.png'],
    ['SVG', `data:image/svg+xml;base64,${btoa('<svg/>')}`],
    ['SVG that calls itself PNG', `data:image/png;base64,${btoa('<svg/>')}`],
    ['a large picture', `data:image/png;base64,iVBORw0KGg${'A'.repeat(20_000)}`],
  ])('refuses as a logo %s', (_name, logo) => {
    expect(newTown().send('authority.save', { ...BRIGADE, logo })).toBe('logo_unusable');
  });

  it.each([
    { webUrl: 'javascript:alert(1)' },
    { name: ' ' },
    { languages: [] },
    { languages: ['en', 'en'] },
  ])('refuses %j', (fault) => {
    expect(newTown().send('authority.save', { ...BRIGADE, ...fault })).toBe('invalid');
  });
});
