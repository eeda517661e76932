import { recordType } from '../records/records';
import { currentTexts, DOCUMENTS, type TermsText, type Versions } from './terms';

/** Times are by the server's clock. `at` is earlier where the device had no signal. */
export type ConsentStep = { at: number; arrivedAt: number } & (
  { type: 'agreed'; versions: Versions } | { type: 'withdrawn' }
);

/** By account id, and also in that person's inbox. */
export interface Consent {
  id: string;
  /** Oldest first. */
  steps: ConsentStep[];
}

export const CONSENTS = recordType<Consent>('consent');

/** The newest versions that stand agreed. A phone that was offline may bring an older one late. */
export function agreedVersions(steps: readonly ConsentStep[]): Versions {
  let agreed: Versions = {};
  for (const step of steps) {
    if (step.type === 'withdrawn') agreed = {};
    else {
      for (const document of DOCUMENTS) {
        const version = step.versions[document] ?? 0;
        if (version > (agreed[document] ?? 0)) agreed[document] = version;
      }
    }
  }
  return agreed;
}

/** Agreeing again to what stands agreed, or withdrawing twice, is no further step. */
export function isFurtherStep(steps: readonly ConsentStep[], step: ConsentStep): boolean {
  if (step.type === 'withdrawn') return steps.at(-1)?.type === 'agreed';
  const agreed = agreedVersions(steps);
  return DOCUMENTS.some((each) => (step.versions[each] ?? 0) > (agreed[each] ?? 0));
}

/** The current texts that this person has yet to agree to. */
export function textsToAgree(
  texts: readonly TermsText[],
  steps: readonly ConsentStep[],
): TermsText[] {
  const agreed = agreedVersions(steps);
  return currentTexts(texts).filter(({ document, version }) => version > (agreed[document] ?? 0));
}
