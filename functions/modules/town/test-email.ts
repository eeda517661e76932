import * as z from 'zod';
import { t } from '../../../src/domain/language/translate';
import { confirmStep } from '../../../src/domain/town/identity-actions';
import { townOf } from '../../../src/domain/town/town';
import { requireEmail } from '../accounts/email-address';
import { requireActor, SIGNED_IN, type Api } from '../api';
import { sendAtOnce } from '../mail/send-at-once';
import { senderOf } from '../mail/smtp';
import type { Services } from '../services';
import { mailFailure, type MailCause } from './mail-causes';

const NEEDS_SIGN_IN = 530;
const DETAIL_LENGTH = 300;

interface SmtpError {
  code?: string;
  command?: string;
  responseCode?: number;
  response?: string;
  message?: string;
}

export function addTestEmailRoute(api: Api, services: Services): void {
  api.post(
    '/api/setup/test-email',
    {
      config: { rateLimit: { max: 20, timeWindow: '10 minutes' } },
      schema: {
        ...SIGNED_IN,
        tags: ['set-up'],
        summary: 'Sends a test email, or says why it cannot be sent (admin)',
        body: z.object({ to: z.string().max(500) }),
        response: { 200: z.object({ from: z.string(), to: z.string() }) },
      },
    },
    async (request) => {
      const admin = requireActor(request, ['admin']);
      const to = requireEmail(request.body.to);
      const from = await sendTestEmail(services, to);
      await services.actions.perform(admin, confirmStep, { step: 'email' });
      return { from, to };
    },
  );
}

/** Resolves to the sender's address. */
async function sendTestEmail({ settings, read }: Services, recipient: string): Promise<string> {
  if (!settings.smtp) throw mailFailure('not_set_up');
  const { name: town } = await read(townOf);
  const from = await senderOf(settings, town);

  try {
    await sendAtOnce(settings, settings.smtp, {
      townName: town,
      to: recipient,
      subject: t('A test email from {town}', { town }),
      text: [
        t('Email works: {town} can send sign-in codes and notices.', { town }),
        t('Their links will begin with this address. Check that it opens the app:'),
        settings.publicUrl,
      ].join('\n\n'),
    });
    return from.address;
  } catch (caught) {
    const error = caught as SmtpError;
    throw mailFailure(causeOf(error), {
      host: new URL(settings.smtp.url).host,
      sender: from.address,
      recipient,
      detail: (error.response ?? error.message ?? '').trim().slice(0, DETAIL_LENGTH),
    });
  }
}

function causeOf({ code, command, responseCode, message = '' }: SmtpError): MailCause {
  if (code === 'EAUTH' || responseCode === NEEDS_SIGN_IN) return 'sign_in_failed';
  if (code === 'EDNS') return 'host_unknown';
  // Nodemailer calls a failed handshake ESOCKET, as it does a closed port.
  if (code === 'ETLS' || (!responseCode && /SSL|TLS|certificate/.test(message))) {
    return 'tls_failed';
  }
  if (command === 'MAIL FROM') return 'sender_refused';
  if (command === 'RCPT TO') return 'recipient_refused';
  return responseCode ? 'refused' : 'unreachable';
}
