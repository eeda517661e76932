import { describe, expect, it } from 'vitest';
import { ADMIN, OFFICE, resident, RESIDENT, ruleTown } from '../../../tests/support/rule-town';
import { SYSTEM } from '../accounts/roles';
import { HOUR_MS } from '../actions/clock';
import { CONSENTS, textsToAgree } from './consent';
import { startingText } from './starting-texts';
import { DOCUMENTS, TERMS_LIMITS, TERMS_TEXTS } from './terms';
import { blocksOf } from './text-blocks';

function termsTown() {
  const town = ruleTown();
  const publish = (text, document = 'terms', author = ADMIN) =>
    town.send(author, 'terms.publish', { document, text }).outcome;
  const steps = (id = RESIDENT.id) => town.records.get(CONSENTS, id)?.steps ?? [];
  publish('Be kind.');
  publish('We keep little.', 'privacy');
  return {
    ...town,
    publish,
    steps,
    agree: (versions, author = RESIDENT, more = {}) =>
      town.send(author, 'consent.agree', { versions }, more).outcome,
    asked: () => textsToAgree(town.records.list(TERMS_TEXTS), steps()).map(({ id }) => id),
  };
}

describe('publishing', () => {
  it('numbers each document apart, and keeps earlier versions', () => {
    const { publish, records } = termsTown();
    publish('Be very kind.\r\nAlways.\r\n');
    expect(Object.fromEntries(records.list(TERMS_TEXTS).map(({ id, text }) => [id, text]))).toEqual(
      {
        'terms-1': 'Be kind.',
        'terms-2': 'Be very kind.\nAlways.',
        'privacy-1': 'We keep little.',
      },
    );
  });

  it('refuses the same text, none, too much, and anyone but an admin', () => {
    const { publish } = termsTown();
    expect(publish(' Be kind.\n')).toBe('terms_unchanged');
    expect(publish(' \n')).toBe('invalid');
    expect(publish('x'.repeat(TERMS_LIMITS.text + 1))).toBe('invalid');
    expect(publish('Be brief.', 'terms', OFFICE)).toBe('forbidden');
  });
});

describe('consent', () => {
  it('is recorded once, with its versions and when it was given offline', () => {
    const { agree, steps, clock, asked } = termsTown();
    const at = clock.now - HOUR_MS;
    agree({ terms: 1, privacy: 1 }, RESIDENT, { createdAt: at });
    const arrivedAt = clock.now;
    agree({ terms: 1 });
    expect(steps()).toEqual([
      { type: 'agreed', versions: { terms: 1, privacy: 1 }, at, arrivedAt },
    ]);
    expect(asked()).toEqual([]);
  });

  it('is asked for again only for what changed, and holds up no report', () => {
    const { agree, publish, asked, report, cases } = termsTown();
    publish('Be very kind.');
    expect(agree({ terms: 1, privacy: 1 })).toBe('accepted');
    expect(asked()).toEqual(['terms-2']);
    report();
    expect(cases()).toHaveLength(1);
  });

  it('names only what was published', () => {
    const { agree } = termsTown();
    expect([agree({ terms: 2 }), agree({})]).toEqual(['terms_unknown', 'invalid']);
  });

  it('stays withdrawn when an earlier agreement comes late, until it is given anew', () => {
    const { agree, must, asked, clock, steps } = termsTown();
    const createdAt = clock.now;
    agree({ terms: 1, privacy: 1 });
    must(RESIDENT, 'consent.withdraw', {});
    must(RESIDENT, 'consent.withdraw', {});
    agree({ terms: 1, privacy: 1 }, RESIDENT, { createdAt });
    expect(asked()).toEqual(['terms-1', 'privacy-1']);

    agree({ terms: 1, privacy: 1 });
    expect(asked()).toEqual([]);
    expect(steps().map(({ type }) => type)).toEqual(['agreed', 'agreed', 'withdrawn', 'agreed']);
  });

  it('goes with a guest to their account', () => {
    const { agree, must, asked, steps } = termsTown();
    agree({ terms: 1, privacy: 1 }, resident('anon-1'));
    must(SYSTEM, 'guest.link', { anonymousId: 'anon-1', accountId: RESIDENT.id });
    expect([asked(), steps('anon-1')]).toEqual([[], []]);
  });
});

describe('a text', () => {
  it.each(['\n', '\r\n', '\r'])('is read as it was typed or pasted, with %j', (end) => {
    const lines = ['\ufeff## Who', 'Town Hall', ' 1 Square ', '', '#1 rule', '- one', '', '•\ttwo'];
    expect(blocksOf([...lines, '-5 °C <b>'].join(end))).toEqual([
      { type: 'heading', text: 'Who' },
      { type: 'paragraph', text: 'Town Hall\n1 Square' },
      { type: 'paragraph', text: '#1 rule' },
      { type: 'list', items: ['one', 'two'] },
      { type: 'paragraph', text: '-5 °C <b>' },
    ]);
  });

  it.each(DOCUMENTS)('to start the %s from names the town and leaves no blank', (document) => {
    const text = startingText(document, { town: "L'Aquila", contact: 'urp@example.org' });
    expect(text).toContain("L'Aquila");
    expect(text).toContain('urp@example.org');
    expect(text).not.toMatch(/[{}[\]]/);
  });
});
