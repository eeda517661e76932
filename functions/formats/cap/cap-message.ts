/** A CAP message as its sender wrote it: trimmed, with `null` for what is absent or empty. */

export const CAP_LIMITS = {
  messageBytes: 5_000_000,
  feedBytes: 10_000_000,
  elements: 200_000,
  nesting: 50,
  infos: 500,
  areas: 10_000,
  references: 1_000,
  /** Of an identifier or a sender. */
  nameCharacters: 1_000,
};

/** Names of the parameters, and the code, by which one Hereabouts tells another more than CAP can. */
export const EXTRAS = {
  event: 'hereabouts:event',
  phase: 'hereabouts:phase',
  sign: 'hereabouts:sign',
  origin: 'hereabouts:origin:',
};

export interface NamedValue {
  name: string;
  value: string;
}

export interface CapArea {
  description: string | null;
  polygons: string[];
  circles: string[];
  /** Polygons that are cut out of the rest. */
  exclusions: string[];
  emptyShapeCount: number;
  geocodes: NamedValue[];
}

export interface CapInfo {
  language: string | null;
  categories: string[];
  event: string | null;
  responseTypes: string[];
  urgency: string | null;
  severity: string | null;
  certainty: string | null;
  eventCodes: NamedValue[];
  effective: string | null;
  expires: string | null;
  senderName: string | null;
  headline: string | null;
  description: string | null;
  instruction: string | null;
  web: string | null;
  parameters: NamedValue[];
  areas: CapArea[];
}

export interface CapMessage {
  capVersion: string | null;
  identifier: string | null;
  sender: string | null;
  sent: string | null;
  /** These three are spelled as in the standard, where it knows the value. */
  status: string | null;
  msgType: string | null;
  scope: string | null;
  codes: string[];
  note: string | null;
  /** Each `sender,identifier,sent`. */
  references: string[];
  infos: CapInfo[];
  /** Of the JSON containers that it came in. */
  containerIds?: string[];
  isEncodingGuessed?: boolean;
}

export interface FeedEntry {
  title: string;
  /** Changes when the entry does. */
  stamp: string;
  updatedAt: number | null;
  /** Where its message is. May be relative. */
  link: string | null;
  /** The messages inside it. Throws `Refused` where they are broken, which spoils no other entry. */
  readMessages(): CapMessage[];
}

export type CapDocument =
  | { kind: 'alert' | 'container'; messages: CapMessage[] }
  | { kind: 'atom' | 'rss'; entries: FeedEntry[] };

export function valueOf(values: readonly NamedValue[], wanted: string): string | undefined {
  return values.find(({ name }) => name.toLowerCase() === wanted.toLowerCase())?.value;
}

/** The word of the list that the text spells, in whatever case. */
export function oneOf<Word extends string>(
  words: readonly Word[],
  text: string | null | undefined,
): Word | undefined {
  return words.find((word) => word.toLowerCase() === text?.toLowerCase());
}
