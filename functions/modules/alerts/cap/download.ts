/** Fetches an address that someone else chose: within a time and a size, and never inward. */
import { lookup } from 'node:dns';
import { get as getHttp, type IncomingMessage } from 'node:http';
import { get as getHttps } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { promisify } from 'node:util';
import { unzip } from 'node:zlib';
import { version } from '../../../../package.json';
import { Refused } from '../../../../src/domain/refusals/refusal';
import { checkFileLength } from '../../../formats/input-file';
import { isAllowedHost, isPublicAddress } from './public-address';

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

const HEADERS = {
  accept:
    'application/cap+xml, application/atom+xml, application/rss+xml, application/xml;q=0.9, */*;q=0.1',
  'accept-encoding': 'gzip',
  'user-agent': `Hereabouts/${version}`,
};

/** What lets a server answer that nothing has changed. */
export interface Validators {
  etag?: string;
  lastModified?: string;
}

export interface DownloadOptions {
  /** Hosts that may be reached though they are not public. */
  allowedHosts: readonly string[];
  /** For everything: redirects, and the last byte. */
  timeoutMs: number;
  maxBytes: number;
  signal?: AbortSignal;
  validators?: Validators;
}

export interface Download {
  /** After redirects. */
  url: URL;
  /** `null` where it has not changed. */
  bytes: Buffer | null;
  contentType: string | undefined;
  validators: Validators;
}

export async function download(address: URL, options: DownloadOptions): Promise<Download> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, options.signal?.aborted ? 0 : options.timeoutMs);
  options.signal?.addEventListener('abort', abort);

  let url = address;
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects += 1) {
      const response = await request(url, options, stop.signal);
      const { statusCode = 0, headers } = response;
      if (!REDIRECTS.includes(statusCode) || !headers.location) {
        return await readResponse(url, response, options);
      }
      response.destroy();
      url = resolveAddress(headers.location, url);
    }
    throw new Refused('feed_redirects', { host: address.host, limit: MAX_REDIRECTS });
  } catch (error) {
    if (error instanceof Refused) throw error;
    const { host } = url;
    if (stop.signal.aborted)
      throw new Refused('feed_timeout', { host, seconds: options.timeoutMs / 1_000 });
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Refused('feed_unreachable', { host, detail: code ?? message });
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener('abort', abort);
  }
}

export function resolveAddress(address: string, base?: URL): URL {
  const url = URL.parse(address, base?.href);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new Refused('feed_address', { address: address.slice(0, 100) });
  }
  return url;
}

function request(
  url: URL,
  { allowedHosts, validators }: DownloadOptions,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const isAllowed = isAllowedHost(url, allowedHosts);
  // Node looks up names only, so a written address is checked here.
  const written = url.hostname.replace(/^\[|]$/g, '');
  if (!isAllowed && isIP(written) && !isPublicAddress(written)) {
    throw new Refused('feed_inward', { host: url.host });
  }

  const headers = {
    ...HEADERS,
    ...(validators?.etag && { 'if-none-match': validators.etag }),
    ...(validators?.lastModified && { 'if-modified-since': validators.lastModified }),
  };
  const get = url.protocol === 'https:' ? getHttps : getHttp;
  return new Promise((resolve, reject) => {
    const guard = isAllowed ? {} : { lookup: publicLookup(url.host) };
    get(url, { headers, signal, agent: false, ...guard }, resolve).on('error', reject);
  });
}

/** The socket connects to the very addresses that were checked, so a name cannot change between. */
function publicLookup(host: string): LookupFunction {
  return (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, found) => {
      const [first] = found ?? [];
      if (error || !first) return done(error, []);
      if (!found.every(({ address }) => isPublicAddress(address))) {
        return done(new Refused('feed_inward', { host }), []);
      }
      return options.all ? done(null, found) : done(null, first.address, first.family);
    });
}

async function readResponse(
  url: URL,
  response: IncomingMessage,
  { maxBytes, validators }: DownloadOptions,
): Promise<Download> {
  const { statusCode = 0, headers } = response;
  const contentType = headers['content-type'];
  try {
    if (statusCode === 304 && validators) return { url, bytes: null, contentType, validators };
    if (statusCode < 200 || statusCode > 299) {
      throw new Refused('feed_status', { host: url.host, status: statusCode });
    }

    const chunks: Buffer[] = [];
    let byteCount = 0;
    for await (const chunk of response as AsyncIterable<Buffer>) {
      byteCount += chunk.length;
      checkFileLength(byteCount, maxBytes);
      chunks.push(chunk);
    }
    const bytes = await unpacked(Buffer.concat(chunks), maxBytes);
    const fresh = { etag: headers.etag, lastModified: headers['last-modified'] };
    return { url, bytes, contentType, validators: fresh };
  } finally {
    response.destroy();
  }
}

async function unpacked(bytes: Buffer, maxBytes: number): Promise<Buffer> {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (!isGzip) return bytes;
  try {
    return await promisify(unzip)(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    if (error instanceof RangeError) checkFileLength(Infinity, maxBytes);
    throw new Refused('file_damaged', { format: 'gzip', detail: (error as Error).message });
  }
}
