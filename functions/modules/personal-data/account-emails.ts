/** These two go straight out: a queued email would find no account, and neither can be unsubscribed. */
import { t } from '../../../src/domain/language/translate';
import { WARNING_DAYS } from '../../../src/domain/personal-data/retention';
import { townOf } from '../../../src/domain/town/town';
import { sendAtOnce } from '../mail/send-at-once';
import { failureOf, type SmtpFailure } from '../mail/smtp';
import type { Services } from '../services';

type Outcome = 'sent' | SmtpFailure['outcome'];

export function tellOfDeletion(services: Services, email: string): Promise<Outcome> {
  return send(services, email, (town) => [
    t('Your account in {town} has been deleted', { town }),
    t(
      'Your name, your address and what you wrote are being erased. The problems that you reported stay, with nothing that names you.',
    ),
    t('This is the last email about it. Signing in again would start a new, empty account.'),
  ]);
}

export function warnOfDeletion(services: Services, email: string): Promise<Outcome> {
  return send(services, email, (town) => [
    t('Your unused account in {town} will be deleted', { town }),
    t(
      'You have not used it for a long time, so it will be deleted in {days, number} days. To keep it, sign in before then:',
      { days: WARNING_DAYS },
    ),
    `${services.settings.publicUrl}/me`,
  ]);
}

/** The first paragraph is the subject too. */
async function send(
  { settings, read, log }: Services,
  address: string,
  write: (townName: string) => [string, ...string[]],
): Promise<Outcome> {
  if (!settings.smtp) return 'unreachable';

  const { name } = await read(townOf);
  const paragraphs = write(name);
  const email = {
    townName: name,
    to: address,
    subject: paragraphs[0],
    text: paragraphs.join('\n\n'),
  };
  try {
    await sendAtOnce(settings, settings.smtp, email);
    return 'sent';
  } catch (error) {
    const { outcome, reason } = failureOf(error);
    log.warn({ reason }, 'An email about deleting an account was not sent.');
    return outcome;
  }
}
