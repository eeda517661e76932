import nano from 'nano';
import { CouchError } from '../errors';
import type { CouchAddress } from './address';

const REQUEST_TIMEOUT_MS = 120_000;

export interface CouchRequest {
  method?: 'GET' | 'POST' | 'PUT';
  /** Already percent-encoded. */
  path: string;
  query?: Record<string, unknown>;
  body?: unknown;
  signal?: AbortSignal;
}

/** Sends JSON and resolves to JSON. Every failure is a `CouchError`. */
export type Send = <T>(request: CouchRequest) => Promise<T>;

/** One database on the server. */
export interface Remote {
  send: Send;
  path: string;
  partitioned: boolean;
  /** Ends the long polls that are open, when the store closes. */
  waiters: Set<() => void>;
}

export function connect({ serverUrl, authorization }: CouchAddress): Send {
  const headers = authorization ? { Authorization: authorization } : {};
  const config = { url: serverUrl, parseUrl: false, headers };
  const server = nano(config);

  return async <T>({ method = 'GET', path, query, body, signal }: CouchRequest) => {
    const options = {
      method,
      path,
      qs: query,
      body: body === undefined ? undefined : toJson(body),
      dontStringify: true,
      signal: signal ?? AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    };
    const reply: unknown = await server.request(options).catch((error: nano.RequestError) => {
      throw new CouchError(`CouchDB at ${serverUrl} ${describeFailure(error)}`, error.statusCode);
    });

    // nano resolves to an empty string when an answer breaks off.
    if (typeof reply !== 'object' || reply === null || Buffer.isBuffer(reply)) {
      throw new CouchError(`CouchDB at ${serverUrl} gave an answer that is cut off or not JSON.`);
    }
    return reply as T;
  };
}

/** For `catch`: turns the given statuses into `undefined`. */
export function allowing(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof CouchError && statuses.includes(error.couchStatus ?? 0)) return undefined;
    throw error;
  };
}

function describeFailure({ statusCode, message }: nano.RequestError): string {
  const reason = message.replace(/^error happened in your connection\. Reason: (Error: )?/, '');
  const line = reason.replace(/\s+/g, ' ').slice(0, 200);

  if (statusCode === undefined) return `cannot be reached: ${line}`;
  if (statusCode === 401) return `refused the name or password in COUCHDB_URL: ${line}`;
  return `answered ${statusCode}: ${line}`;
}

/** CouchDB refuses a whole batch for half an emoji in one string, so that becomes U+FFFD. */
function toJson(value: unknown): string {
  return JSON.stringify(value).replace(/\\(?:\\|ud[89a-f][0-9a-f]{2})/g, (escape) =>
    escape === '\\\\' ? escape : '\ufffd',
  );
}
