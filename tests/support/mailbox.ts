import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

export interface Letter {
  /** The envelope's recipients. */
  to: string[];
  /** Headers and body, as they came. */
  source: string;
}

/** A real SMTP server on loopback. A letter is in it by the time its sender is told "sent". */
export async function startMailbox() {
  const letters: Letter[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onRcptTo({ address }, _session, done) {
      done(address.startsWith('bounce@') ? new Error('No such mailbox') : null);
    },
    async onData(stream, { envelope }, done) {
      const source = await text(stream);
      letters.push({ to: envelope.rcptTo.map(({ address }) => address), source });
      done();
    },
  });
  const socket = server.listen(0, '127.0.0.1');
  await once(socket, 'listening');

  return {
    /** For `SMTP_URL`. It refuses mail to `bounce@` any domain. */
    url: `smtp://127.0.0.1:${socket.address().port}`,
    letters,

    /** The code in the newest letter to that address. */
    codeFor(email: string): string {
      const code = letters.findLast(({ to }) => to.includes(email))?.source.match(/^\d{6}$/m);
      if (!code) throw new Error(`No code was sent to ${email}.`);
      return code[0];
    },

    close: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}

export type Mailbox = Awaited<ReturnType<typeof startMailbox>>;
