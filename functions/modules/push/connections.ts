/** Kept-alive connections to push services. Neither kind follows a redirect. */
import http, { type OutgoingHttpHeaders } from 'node:http';
import http2, { type ClientHttp2Session } from 'node:http2';
import https from 'node:https';
import type { Readable } from 'node:stream';
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import type { Reply } from './outcome';

/** For a whole exchange, so that a reply that trickles ends too. */
const TIMEOUT_MS = 15_000;
const IDLE_MS = 5 * MINUTE_MS;
const MAX_REPLY_BYTES = 16_384;

export interface Connections {
  /** Rejects where no whole reply came. */
  post(url: string, headers: OutgoingHttpHeaders, body: Buffer | string): Promise<Reply>;
  /** Cuts off whatever is under way. */
  close(): void;
}

export function httpConnections(): Connections {
  const options = { keepAlive: true, timeout: IDLE_MS };
  const [plain, secure] = [new http.Agent(options), new https.Agent(options)];

  return {
    post(address, headers, body) {
      const url = new URL(address);
      const [client, agent] = url.protocol === 'https:' ? [https, secure] : [http, plain];
      const request = client.request(url, { method: 'POST', agent, headers });
      const timer = setTimeout(() => request.destroy(timedOut()), TIMEOUT_MS);

      return new Promise<Reply>((resolve, reject) => {
        request.on('error', reject).on('response', (response) => {
          const { statusCode: status = 0, headers } = response;
          textOf(response).then(
            (text) => resolve({ status, retryAfter: headers['retry-after'], text }),
            reject,
          );
        });
        request.end(body);
      }).finally(() => clearTimeout(timer));
    },
    close: () => [plain, secure].forEach((agent) => agent.destroy()),
  };
}

/** For one origin. */
export function http2Connections(): Connections {
  const sessions = new Set<ClientHttp2Session>();
  let current: ClientHttp2Session | undefined;

  function sessionAt(origin: string): ClientHttp2Session {
    if (current && !current.closed && !current.destroyed) return current;
    const session = http2.connect(origin);
    sessions.add(session);
    // Each of its requests fails with the same error.
    session.on('error', () => undefined).on('close', () => sessions.delete(session));
    session.setTimeout(IDLE_MS, () => session.close());
    return (current = session);
  }

  return {
    post(address, headers, body) {
      const { origin, pathname } = new URL(address);
      const session = sessionAt(origin);
      const request = session.request({ ...headers, ':method': 'POST', ':path': pathname });
      const timer = setTimeout(() => {
        // A connection that died unnoticed would swallow every later request too.
        session.close();
        request.destroy(timedOut());
      }, TIMEOUT_MS);

      return new Promise<Reply>((resolve, reject) => {
        const onCut = (): void => reject(new Error('The stream was closed.'));
        request.on('error', reject).on('close', onCut);
        request.on('response', ({ ':status': status = 0, 'retry-after': retryAfter }) => {
          request.off('close', onCut);
          textOf(request).then((text) => resolve({ status, retryAfter, text }), reject);
        });
        request.end(body);
      }).finally(() => clearTimeout(timer));
    },
    close: () => sessions.forEach((session) => session.destroy()),
  };
}

async function textOf(body: Readable): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((length += chunk.length) > MAX_REPLY_BYTES) break;
  }
  return Buffer.concat(chunks).toString();
}

function timedOut(): Error {
  return Object.assign(new Error('No reply came in time.'), { code: 'ETIMEDOUT' });
}
