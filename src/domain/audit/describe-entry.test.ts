import { expect, it } from 'vitest';
import { describeEntry } from './describe-entry';
import { ALERT_SENTENCES } from './sentences/alerts';
import { CASE_SENTENCES } from './sentences/cases';
import { PEOPLE_SENTENCES } from './sentences/people';
import { PRIVACY_SENTENCES } from './sentences/privacy';
import { sentenceFor } from './sentences/sentences';
import { SETUP_SENTENCES } from './sentences/setup';
import { SYSTEM_SENTENCES } from './sentences/systems';
import { VOLUNTEER_SENTENCES } from './sentences/volunteers';

const KEYS = [
  ALERT_SENTENCES,
  CASE_SENTENCES,
  PEOPLE_SENTENCES,
  PRIVACY_SENTENCES,
  SETUP_SENTENCES,
  SYSTEM_SENTENCES,
  VOLUNTEER_SENTENCES,
].flatMap(Object.keys);

const ENTRY = {
  v: 1,
  id: 'x',
  type: 'change',
  actorId: 'ana',
  at: 0,
  lastAt: 0,
  times: 1,
} as const;

it('fills every sentence with the names of all its things', () => {
  for (const key of KEYS) {
    const [kind, choice = 'operator'] = key.split('/');
    const [thing, ...others] = sentenceFor(kind, choice)!.slots.map(({ type }) => ({
      type,
      id: 'x',
    }));
    const entry = { ...ENTRY, kind, choice, thing, others, amount: 1 };
    const { sentence } = describeEntry(entry, ({ type }) => ({ name: `<${type}>`, href: null }));

    expect(sentence).not.toMatch(/[{}#]|undefined|no longer known| {2}/);
    for (const { type } of thing ? [thing, ...others] : []) expect(sentence).toContain(`<${type}>`);
  }
});

it('leaves a name with braces as it is, and words a field that has no label', () => {
  const thing = { type: 'category', id: 'x' };
  const entry = { ...ENTRY, kind: 'category.save', thing, fields: ['isSeasonal', 'dutyRotaId'] };
  expect(describeEntry(entry, () => ({ name: "{who} 'x'", href: null }))).toMatchObject({
    sentence: "{who} 'x' changed the category {who} 'x'",
    detail: 'Changed: seasonal, duty rota',
  });
});
