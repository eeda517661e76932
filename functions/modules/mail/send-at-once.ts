import type { Settings } from '../services';
import { asSubject } from './compose';
import { openTransport, senderOf, type SmtpSettings } from './smtp';

interface PlainEmail {
  townName: string;
  to: string;
  subject: string;
  text: string;
}

/** Past the queue, once, and with no way to unsubscribe. It throws the mail server's own error. */
export async function sendAtOnce(
  settings: Settings,
  smtp: SmtpSettings,
  { townName, to, subject, text }: PlainEmail,
): Promise<void> {
  const transport = await openTransport(smtp);
  try {
    await transport.sendMail({
      from: await senderOf(settings, townName),
      to: { name: '', address: to },
      subject: await asSubject(subject),
      text,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  } finally {
    transport.close();
  }
}
