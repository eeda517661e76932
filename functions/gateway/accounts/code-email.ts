import { t } from '../../../src/domain/language/translate';
import { Refused } from '../../../src/domain/refusals/refusal';
import { townOf } from '../../../src/domain/town/town';
import { sendAtOnce } from '../../modules/mail/send-at-once';
import type { Services } from '../../modules/services';

interface CodeEmail {
  email: string;
  code: string;
  minutes: number;
  isChange: boolean;
}

export async function sendCodeEmail(services: Services, letter: CodeEmail): Promise<void> {
  const { settings, log } = services;
  const { email, code } = letter;
  if (!settings.smtp) {
    log.warn(
      { email, code },
      `The code for ${email} is ${code}. Set SMTP_URL to send it by email.`,
    );
    return;
  }

  const { name: town } = await services.read(townOf);
  try {
    await sendAtOnce(settings, settings.smtp, {
      townName: town,
      to: email,
      subject: t('{code} is your code for {town}', { code, town }),
      text: bodyOf(letter, town),
    });
  } catch (error) {
    log.error({ err: error }, 'A code could not be sent by email. Check SMTP_URL.');
    throw new Refused('email_not_sent');
  }
}

function bodyOf({ code, minutes, isChange }: CodeEmail, town: string): string {
  return [
    isChange
      ? t('Enter this code to use this address for your account in {town}:', { town })
      : t('Enter this code to sign in to {town}:', { town }),
    code,
    t('It works once, for {minutes, number} minutes. Do not pass it on.', { minutes }),
    t('If you did not ask for it, you can ignore this email.'),
  ].join('\n\n');
}
