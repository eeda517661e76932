import { useMemo } from 'react';
import type { FeedState, Outbox, OutboxEntry } from '../../device/device';
import { useDevice, useFeed, useLive } from '../../device/use-device';
import {
  CONSENTS,
  isFurtherStep,
  textsToAgree,
  type ConsentStep,
} from '../../domain/consent/consent';
import { agreeToTerms, withdrawConsent } from '../../domain/consent/consent-actions';
import { TERMS_TEXTS, versionsIn, type TermsText, type Versions } from '../../domain/consent/terms';
import { INBOX_FEED, TOWN_FEED } from '../../domain/feeds/feed-names';
import { isUndecided } from '../sync/outbox-state';

/** The subject keeps them in order among themselves. No report ever waits for one. */
const SENDING = { subject: 'consent', needsNoSignIn: true };

export interface OwnConsent {
  texts: FeedState<TermsText>;
  /** Someone who has sent nothing and is not signed in has nothing to agree to yet. */
  hasAccount: boolean;
  /** Whether this device has heard what they have agreed to. */
  status: FeedState<unknown>['status'];
  /** Oldest first, with those that wait on this device. */
  steps: (ConsentStep & { isWaiting?: true })[];
  /** The current texts that they have not agreed to. */
  toAgree: TermsText[];
  /** They have an account, have not withdrawn, and there is something new. */
  isAsked: boolean;
  /** Agrees to `toAgree`, if there is anything in it. */
  agree(): Promise<void>;
  withdraw(): Promise<unknown>;
}

export function useConsent(): OwnConsent {
  const { outbox, accounts } = useDevice();
  const { profile, anonymousId } = useLive(accounts.session);
  const entries = useLive(outbox.entries);
  const texts = useFeed(TOWN_FEED, TERMS_TEXTS);
  const { items, status } = useFeed(INBOX_FEED, CONSENTS);

  const steps = useMemo(
    () =>
      entries
        .filter(isUndecided)
        .flatMap(waitingStep)
        .reduce(withWaiting, items[0]?.steps ?? []),
    [items, entries],
  );
  const toAgree = textsToAgree(texts.items, steps);
  const hasAccount = Boolean(profile ?? anonymousId);
  const hasWithdrawn = steps.at(-1)?.type === 'withdrawn';

  return {
    texts,
    hasAccount,
    status,
    steps,
    toAgree,
    isAsked: hasAccount && status === 'ready' && toAgree.length > 0 && !hasWithdrawn,
    agree: () => sendAgreement(outbox, versionsIn(toAgree)),
    withdraw: () => outbox.send(withdrawConsent, {}, SENDING),
  };
}

export async function sendAgreement(outbox: Outbox, versions: Versions): Promise<void> {
  if (Object.keys(versions).length > 0) await outbox.send(agreeToTerms, { versions }, SENDING);
}

/** One that the server would pass over, or has recorded already, is not shown twice. */
function withWaiting(
  steps: OwnConsent['steps'],
  step: OwnConsent['steps'][number],
): OwnConsent['steps'] {
  return isFurtherStep(steps, step) ? [...steps, step] : steps;
}

function waitingStep({ action }: OutboxEntry): OwnConsent['steps'] {
  const waiting = { at: action.createdAt, arrivedAt: action.createdAt, isWaiting: true as const };
  if (action.kind === withdrawConsent.name) return [{ ...waiting, type: 'withdrawn' }];
  if (action.kind !== agreeToTerms.name) return [];
  return [{ ...waiting, type: 'agreed', ...(action.payload as { versions: Versions }) }];
}
