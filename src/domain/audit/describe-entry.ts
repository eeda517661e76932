import { ROLE_LABELS, SYSTEM } from '../accounts/roles';
import { STATUS_LABELS } from '../cases/status';
import { message, t } from '../language/translate';
import { personThing, type AuditEntry, type Thing } from './entry';
import { fieldLabel, inWords } from './field-labels';
import { isBatched } from './action-deed';
import { sentenceFor, subjectOf } from './sentences/sentences';
import type { ShownEntry } from './shown-entry';

export interface Named {
  name: string;
  href: string | null;
}

/** `undefined` for what is gone. */
export type NameOf = (thing: Thing) => Named | undefined;

const CHOICE_LABELS = new Map(Object.entries({ ...STATUS_LABELS, ...ROLE_LABELS }));

const ALL: Record<string, string> = {
  category: message('every category'),
  zone: message('every zone'),
};

const GONE: Record<string, string> = {
  application: message('an organisation’s application'),
  case: message('a case that is no longer kept'),
  person: message('a deleted account'),
  volunteer: message('a deleted account'),
  hours: message('a deleted account'),
};

export function aboutKey({ type, id }: Thing): string {
  return `${type}:${id}`;
}

export function thingsOf({ thing, others = [] }: AuditEntry): Thing[] {
  return thing ? [thing, ...others] : others;
}

export function describeEntry(entry: AuditEntry, nameOf: NameOf): ShownEntry {
  const { id, at, type, kind, thing } = entry;
  const who = nameOf(personThing(entry.actorId))?.name ?? t('A deleted account');
  const named = thing?.id ? nameOf(thing) : undefined;
  return {
    id,
    at,
    type,
    subject: subjectOf(kind),
    who,
    sentence: sentenceOf(entry, who, nameOf),
    detail: detailOf(entry),
    thing: thing && named ? { about: aboutKey(thing), ...named } : null,
  };
}

function sentenceOf(entry: AuditEntry, who: string, nameOf: NameOf): string {
  const { kind, actorId, thing, amount = 0 } = entry;
  const isOwn = kind === 'retention.run' ? actorId === SYSTEM.id : actorId === thing?.id;
  const sentence = sentenceFor(kind, entry.choice ?? (isOwn ? 'own' : undefined));

  function call(type: string): string {
    const one = thingsOf(entry).find((each) => each.type === type);
    const name = one?.id === '' ? t(ALL[type] ?? '') : one && nameOf(one)?.name;
    return name || t((one && GONE[type]) ?? message('(no longer known)'));
  }

  if (!sentence) {
    return thing
      ? t('{who} made a change to {thing}', { who, thing: call(thing.type) })
      : t('{who} made a change', { who });
  }
  const choice = t(CHOICE_LABELS.get(entry.choice ?? '') ?? message('(no longer known)'));
  const things = sentence.slots.map(({ placeholder, type }) => [placeholder, call(type)]);
  return t(sentence.text, { who, amount, choice, ...Object.fromEntries(things) });
}

function detailOf({ kind, choice, fields, times, amount }: AuditEntry): string {
  const parts = [];
  if (!sentenceFor(kind, choice)) {
    const [family = '', ...rest] = kind.split('.').map(inWords);
    const words = [family, rest.join(' ')].filter(Boolean).join(': ');
    parts.push(words.charAt(0).toUpperCase() + words.slice(1));
  }
  if (fields?.length === 0) parts.push(t('Nothing differed'));
  else if (fields) parts.push(t('Changed: {list}', { list: fields.map(fieldLabel).join(', ') }));

  if (kind === 'retention.run' && amount !== undefined) {
    parts.push(t('{amount, plural, one {# item} other {# items}} removed', { amount }));
  }
  const isOneDeedInParts = isBatched(kind) || choice === 'town';
  if (times > 1 && !isOneDeedInParts) {
    parts.push(
      amount === undefined
        ? t('{times, number} times', { times })
        : t('In all, over {times, number} requests', { times }),
    );
  }
  return parts.join(' · ');
}
