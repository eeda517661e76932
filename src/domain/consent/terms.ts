import { message } from '../language/translate';
import { recordType } from '../records/records';

export const DOCUMENTS = ['terms', 'privacy'] as const;
export type TermsDocument = (typeof DOCUMENTS)[number];

export const DOCUMENT_TITLES: Record<TermsDocument, string> = {
  terms: message('Terms of use'),
  privacy: message('Privacy notice'),
};

export const TERMS_LIMITS = { text: 40_000, changes: 500 };

/** One version of a document. It is never changed or removed. */
export interface TermsText {
  id: string;
  document: TermsDocument;
  /** From 1, for each document apart. */
  version: number;
  text: string;
  /** What differs from the version before, for those who are asked again. */
  changes: string;
  publishedAt: number;
}

/** Also in the town's feed. */
export const TERMS_TEXTS = recordType<TermsText>('terms-text');

export type Versions = Partial<Record<TermsDocument, number>>;

export function textId(document: TermsDocument, version: number): string {
  return `${document}-${version}`;
}

/** Newest first. */
export function versionsOf(texts: readonly TermsText[], document: TermsDocument): TermsText[] {
  return texts.filter((each) => each.document === document).sort((a, b) => b.version - a.version);
}

/** The newest version of each document that has one. */
export function currentTexts(texts: readonly TermsText[]): TermsText[] {
  return DOCUMENTS.flatMap((document) => versionsOf(texts, document)[0] ?? []);
}

export function versionsIn(texts: readonly TermsText[]): Versions {
  return Object.fromEntries(texts.map(({ document, version }) => [document, version]));
}
