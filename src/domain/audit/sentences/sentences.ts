/**
 * A kind's sentence stands under its name, and a variant under `kind/choice`. A placeholder other
 * than `who`, `amount` and `choice` names a type of thing, and an entry keeps the id of each.
 */
import type { Subject } from '../subjects';
import { ALERT_SENTENCES } from './alerts';
import { CASE_SENTENCES } from './cases';
import { PEOPLE_SENTENCES } from './people';
import { PRIVACY_SENTENCES } from './privacy';
import { SETUP_SENTENCES } from './setup';
import { SYSTEM_SENTENCES } from './systems';
import { VOLUNTEER_SENTENCES } from './volunteers';

const TABLES: [Subject, Record<string, string>][] = [
  ['cases', CASE_SENTENCES],
  ['people', PEOPLE_SENTENCES],
  ['setup', SETUP_SENTENCES],
  ['systems', SYSTEM_SENTENCES],
  ['alerts', ALERT_SENTENCES],
  ['volunteers', VOLUNTEER_SENTENCES],
  ['privacy', PRIVACY_SENTENCES],
];

export interface Sentence {
  subject: Subject;
  text: string;
  /** The type of thing for each placeholder, in order. */
  slots: { placeholder: string; type: string }[];
}

const SENTENCES = new Map<string, Sentence>(
  TABLES.flatMap(([subject, table]) =>
    Object.entries(table).map(([key, text]) => [key, { subject, text, slots: slotsIn(text) }]),
  ),
);

/** By what stands before the dot. The first table that has such a kind decides. */
const FAMILIES = new Map([...SENTENCES].reverse().map(([key, each]) => [familyOf(key), each]));

/** The choice of an action that erasure reached first. Its kind's sentence might be untrue of it. */
export const BLANKED = 'blanked';

export function sentenceFor(kind: string, choice?: string): Sentence | undefined {
  if (choice === BLANKED) return undefined;
  return SENTENCES.get(`${kind}/${choice}`) ?? SENTENCES.get(kind);
}

/** A kind without a sentence goes where its relatives do. */
export function subjectOf(kind: string): Subject {
  return (SENTENCES.get(kind) ?? FAMILIES.get(familyOf(kind)))?.subject ?? 'other';
}

function familyOf(kind: string): string {
  return kind.replace(/\..*/, '');
}

function slotsIn(text: string): Sentence['slots'] {
  return [...text.matchAll(/\{(?!who\}|choice\})(\w+)\}/g)].map(([, placeholder = '']) => ({
    placeholder,
    type: placeholder.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
  }));
}
