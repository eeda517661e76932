import { MY_REPORTS } from '../../../src/domain/cases/view-types';
import { CONSENTS, type Consent } from '../../../src/domain/consent/consent';
import { CONSENT_KINDS } from '../../../src/domain/consent/consent-actions';
import { TERMS_TEXTS } from '../../../src/domain/consent/terms';
import { inboxPublication, withdrawal } from '../../../src/domain/feeds/feed-doc';
import { INBOX_FEED } from '../../../src/domain/feeds/feed-names';
import { GUEST_LINKS, GUESTS, type Guest } from '../../../src/domain/guests/anonymous';
import { linkGuest } from '../../../src/domain/guests/link-guest';
import { message } from '../../../src/domain/language/translate';
import { holding, ownRecord } from '../../../src/domain/personal-data/holding';
import type { Publisher, ServerModule } from '../module';
import { openly } from '../town/openly';

const consentPublisher: Publisher<Consent> = {
  type: CONSENTS,
  publish: (consent) => [inboxPublication(consent.id, CONSENTS, consent)],
  withdraw: (id) => [{ ...withdrawal(INBOX_FEED, CONSENTS, id), accountId: id }],
};

/** Reports that have gone to an account leave the anonymous inbox, where nothing would update them. */
const guestPublisher: Publisher<Guest> = {
  type: GUESTS,
  publish: ({ id: accountId, reports, heirId }) =>
    heirId
      ? reports.map(({ id }) => ({ ...withdrawal(INBOX_FEED, MY_REPORTS, id), accountId }))
      : [],
};

const consentHolding = holding<Consent>({
  ...ownRecord(CONSENTS, message('Consent')),
  describe: (_records, { steps }) => steps,
});

/** On what footing people take part: under which terms, and with or without signing in. */
export const consentModule: ServerModule = {
  kinds: [...CONSENT_KINDS, linkGuest],
  publishers: [
    openly(TERMS_TEXTS, ['document', 'version', 'text', 'changes', 'publishedAt']),
    consentPublisher,
    guestPublisher,
  ],
  holdings: [consentHolding, ownRecord(GUESTS), ownRecord(GUEST_LINKS)],
};
