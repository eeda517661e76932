import type { ErrorReply } from '../../domain/feeds/sync-protocol';
import { REFUSALS, type RefusalCode } from '../../domain/refusals/catalogue';
import { Refused } from '../../domain/refusals/refusal';
import type { Platform } from '../platform';

/** A request fails when nothing has arrived for this long, however long it takes in all. */
const SILENCE_MS = 40_000;

export interface Call {
  method?: string;
  /** Bytes go as they are, and anything else as JSON. */
  body?: unknown;
  signal?: AbortSignal;
  silenceMs?: number;
}

/** Throws `Refused`: with the server's own code, or `offline` where the server did not answer. */
export interface Connection {
  json<T>(path: string, call?: Call): Promise<T>;
  image(path: string): Promise<Blob>;
  /** The server may search for minutes before it says anything. */
  archive(path: string): Promise<Blob>;
  /** Hands over a stream of server-sent events piece by piece, until it ends. */
  events(path: string, call: Call, onText: (text: string) => void): Promise<void>;
}

export interface ConnectionOptions {
  readToken?(): string | null;
  /** Ends every request, now and later. */
  signal?: AbortSignal;
  onReach?(isReached: boolean): void;
  onExpired?(): void;
}

type Chunk = Uint8Array<ArrayBuffer>;

export function connect(
  platform: Pick<Platform, 'fetch'>,
  { readToken, signal, onReach, onExpired }: ConnectionOptions = {},
): Connection {
  async function exchange<T>(
    path: string,
    call: Call,
    read: (response: Response, body: AsyncIterable<Chunk>) => Promise<T>,
  ): Promise<T> {
    const token = readToken?.();
    const watch = watchSilence(call.silenceMs ?? SILENCE_MS, [signal, call.signal]);
    try {
      const response = await platform.fetch(path, requestOf(call, token, watch.signal));
      const body = chunksOf(response, watch.reset);
      if (!response.ok) throw refusalIn(await jsonOf(body), response.status);

      const result = await read(response, body);
      onReach?.(true);
      return result;
    } catch (error) {
      if (!signal?.aborted && !call.signal?.aborted) onReach?.(error instanceof Refused);
      if (token && isRefused(error, 'sign_in_expired', 'sign_in_required')) onExpired?.();
      throw error instanceof Refused ? error : new Refused('offline');
    } finally {
      watch.end();
    }
  }

  function blob(path: string, expected: string, call: Call = {}): Promise<Blob> {
    return exchange(path, call, async (response, body) => {
      const type = expectType(response, expected);
      const chunks: Chunk[] = [];
      for await (const chunk of body) chunks.push(chunk);
      return new Blob(chunks, { type });
    });
  }

  return {
    json: <T>(path: string, call: Call = {}) =>
      exchange(path, call, async (response, body) => {
        if (response.status === 204) return undefined as T;
        expectType(response, 'application/json');
        return (await jsonOf(body)) as T;
      }),
    image: (path) => blob(path, 'image/'),
    archive: (path) => blob(path, 'application/zip', { silenceMs: 5 * SILENCE_MS }),
    events: (path, call, onText) =>
      exchange(path, call, async (response, body) => {
        expectType(response, 'text/event-stream');
        await readText(body, onText);
      }),
  };
}

export function isRefused(error: unknown, ...codes: RefusalCode[]): error is Refused {
  return error instanceof Refused && codes.includes(error.refusal.code);
}

/** Whether the fault lies in what was sent, so that sending it again cannot help. */
export function isFinal(error: unknown): error is Refused {
  return error instanceof Refused && [400, 403, 410, 413, 415, 422].includes(error.status);
}

function requestOf(call: Call, token: string | null | undefined, signal: AbortSignal): RequestInit {
  const { method = 'GET', body } = call;
  const headers: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
  // The browser's own cache would outlive a sign-out.
  const request: RequestInit = { method, headers, signal, cache: token ? 'no-store' : 'default' };
  if (body === undefined) return request;

  const isBytes = body instanceof Uint8Array;
  headers['content-type'] = isBytes ? 'application/octet-stream' : 'application/json';
  return { ...request, body: isBytes ? (body as Chunk) : JSON.stringify(body) };
}

/** A captive portal answers every address with a page of its own. */
function expectType(response: Response, expected: string): string {
  const type = response.headers.get('content-type') ?? '';
  if (!type.startsWith(expected)) throw new Error(`Expected ${expected}, and got ${type}.`);
  return type;
}

function refusalIn(reply: unknown, status: number): Error {
  const { code, values } = reply as Partial<ErrorReply>;
  if (typeof code !== 'string') return new Error(`Something else answered, with ${status}.`);
  if (Object.hasOwn(REFUSALS, code)) return new Refused(code, values);

  // A newer server may send a code that this device does not know yet.
  if (status === 401) return new Refused('sign_in_expired');
  return new Refused(status >= 500 || status === 429 ? 'server_fault' : 'refused');
}

async function* chunksOf(response: Response, onChunk: () => void): AsyncGenerator<Chunk> {
  const reader = response.body?.getReader();
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    onChunk();
    yield next.value;
  }
}

async function readText(body: AsyncIterable<Chunk>, onText: (text: string) => void): Promise<void> {
  const decoder = new TextDecoder();
  for await (const chunk of body) onText(decoder.decode(chunk, { stream: true }));
}

async function jsonOf(body: AsyncIterable<Chunk>): Promise<unknown> {
  let whole = '';
  await readText(body, (text) => (whole += text));
  return JSON.parse(whole);
}

function watchSilence(limitMs: number, others: readonly (AbortSignal | undefined)[]) {
  const controller = new AbortController();
  const abort = () => controller.abort();
  let timer = setTimeout(abort, limitMs);

  for (const other of others) {
    if (other?.aborted) abort();
    other?.addEventListener('abort', abort);
  }
  return {
    signal: controller.signal,
    reset() {
      clearTimeout(timer);
      timer = setTimeout(abort, limitMs);
    },
    end() {
      clearTimeout(timer);
      others.forEach((other) => other?.removeEventListener('abort', abort));
    },
  };
}
