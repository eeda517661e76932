import { unescape } from 'node:querystring';

export interface CouchAddress {
  /** Without credentials, so it may be shown. */
  serverUrl: string;
  authorization: string | undefined;
  /** Empty, or ending in an underscore. */
  prefix: string;
}

/** Errors never quote the text: a password may have landed in any part of a mistyped URL. */
export function parseAddress(text: string): CouchAddress {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.pathname.includes('@') || /[?#]/.test(text)) {
    throw new Error(
      'COUCHDB_URL must look like http://user:password@host:5984/town, with any "/", "?" or "#" in the password percent-encoded.',
    );
  }

  const segments = url.pathname.split('/').filter(Boolean);
  const town = segments.pop();
  if (town !== undefined && !/^[a-z][a-z0-9_-]{0,63}$/.test(town)) {
    throw new Error(
      'The last part of COUCHDB_URL names the town: up to 64 lower-case letters, digits, "-" and "_", starting with a letter.',
    );
  }

  const credentials = Buffer.from(unescape(`${url.username}:${url.password}`));
  return {
    serverUrl: [url.origin, ...segments].join('/'),
    authorization: url.username ? `Basic ${credentials.toString('base64')}` : undefined,
    prefix: town ? `${town}_` : '',
  };
}
