/** Consent is recorded, and is never a condition: no other rule reads it. */
import * as z from 'zod';
import { ROLES } from '../accounts/roles';
import type { Action } from '../actions/action';
import { actionKind, type Changes } from '../actions/action-kind';
import { timingOf } from '../actions/clock';
import { t } from '../language/translate';
import { put, remove, type Records, type Write } from '../records/records';
import { Refused } from '../refusals/refusal';
import { CONSENTS, isFurtherStep, type ConsentStep } from './consent';
import { DOCUMENT_TITLES, DOCUMENTS, TERMS_LIMITS, TERMS_TEXTS, textId, versionsOf } from './terms';

/** Older steps stay in the log alone. */
export const KEPT_STEPS = 200;

export const publishTerms = actionKind({
  name: 'terms.publish',
  roles: ['admin'],
  schema: z.object({
    document: z.enum(DOCUMENTS),
    text: z
      .string()
      .overwrite((text) => text.replace(/\r\n?/g, '\n').trim())
      .min(1)
      .max(TERMS_LIMITS.text),
    changes: z.string().trim().max(TERMS_LIMITS.changes).default(''),
  }),
  rule(records, { payload, arrivedAt: publishedAt }) {
    const [current] = versionsOf(records.list(TERMS_TEXTS), payload.document);
    if (current?.text === payload.text) throw new Refused('terms_unchanged');

    const version = (current?.version ?? 0) + 1;
    const id = textId(payload.document, version);
    return { writes: [put(TERMS_TEXTS, { ...payload, id, version, publishedAt })] };
  },
});

/** Names the versions that the person was shown, which need not be the newest. */
export const agreeToTerms = actionKind({
  name: 'consent.agree',
  roles: ROLES,
  allowsGuests: true,
  schema: z.object({
    versions: z
      .partialRecord(z.enum(DOCUMENTS), z.int().min(1))
      .refine((versions) => Object.keys(versions).length > 0, 'expected terms, privacy or both'),
  }),
  rule(records, action) {
    const { versions } = action.payload;
    for (const document of DOCUMENTS) {
      const version = versions[document];
      if (version !== undefined && !records.get(TERMS_TEXTS, textId(document, version))) {
        throw new Refused('terms_unknown', { document: t(DOCUMENT_TITLES[document]), version });
      }
    }

    return take(records, action.author.id, { type: 'agreed', versions, ...timesOf(action) });
  },
});

export const withdrawConsent = actionKind({
  name: 'consent.withdraw',
  roles: ROLES,
  allowsGuests: true,
  schema: z.object({}),
  rule: (records, action) =>
    take(records, action.author.id, { type: 'withdrawn', ...timesOf(action) }),
});

export const CONSENT_KINDS = [publishTerms, agreeToTerms, withdrawConsent];

/** Someone who is banned can still give and withdraw consent. */
export function isAboutConsent({ kind }: Action): boolean {
  return kind === agreeToTerms.name || kind === withdrawConsent.name;
}

/** What someone agreed to as a guest becomes part of their account's record. */
export function inheritConsent(records: Records, anonymousId: string, accountId: string): Write[] {
  const steps = stepsOf(records, anonymousId);
  return steps.length > 0
    ? [remove(CONSENTS, anonymousId), withSteps(records, accountId, steps)]
    : [];
}

function take(records: Records, id: string, step: ConsentStep): Changes {
  return {
    writes: isFurtherStep(stepsOf(records, id), step) ? [withSteps(records, id, [step])] : [],
  };
}

function stepsOf(records: Records, accountId: string): ConsentStep[] {
  return records.get(CONSENTS, accountId)?.steps ?? [];
}

/** In the order in which they were taken, so that an agreement that comes late undoes no withdrawal. */
function withSteps(records: Records, id: string, added: readonly ConsentStep[]): Write {
  const steps = [...stepsOf(records, id), ...added].sort((a, b) => a.at - b.at);
  return put(CONSENTS, { id, steps: steps.slice(-KEPT_STEPS) });
}

function timesOf(action: Action): Pick<ConsentStep, 'at' | 'arrivedAt'> {
  const { madeAt, clockJumped } = timingOf(action);
  return { at: clockJumped ? action.arrivedAt : madeAt, arrivedAt: action.arrivedAt };
}
