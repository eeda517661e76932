import type { Outbox } from '../../device/device';
import { versionsIn, type TermsText, type Versions } from '../../domain/consent/terms';
import { sendAgreement } from './use-consent';

const KEY = 'hereabouts.terms-shown';

/** What stood beside the button that began a sign-in, which may lead through another site. */
export function rememberShown(texts: readonly TermsText[]): void {
  sessionStorage.setItem(KEY, JSON.stringify(versionsIn(texts)));
}

/** For once they are signed in. It never fails: whoever is not on record is asked again. */
export async function agreeToShown(outbox: Outbox): Promise<void> {
  const versions = JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as Versions;
  sessionStorage.removeItem(KEY);
  await sendAgreement(outbox, versions).catch(() => undefined);
}
