/** Anyone may subscribe, so an endpoint must never make the server call a host of their choosing. */

export const MOZILLA = '.push.services.mozilla.com';

/** A leading dot stands for any host below that name. */
const KNOWN_HOSTS = [
  'fcm.googleapis.com',
  // Chromium's builds other than the stable one.
  'jmt17.google.com',
  MOZILLA,
  '.push.apple.com',
  '.notify.windows.com',
];

/** Names the push service that an endpoint belongs to. `null` where nothing may be sent to it. */
export function serviceAt(endpoint: string, allowedOrigins: readonly string[]): string | null {
  const url = URL.parse(endpoint);
  if (!url || url.username || url.password) return null;
  if (!['https:', 'http:'].includes(url.protocol)) return null;
  if (allowedOrigins.includes(url.origin)) return url.origin;

  const { protocol, port, hostname } = url;
  if (protocol !== 'https:' || port || !/^[a-z0-9-]+(\.[a-z0-9-]+)+$/.test(hostname)) return null;
  const isAt = (host: string) =>
    host.startsWith('.') ? hostname.endsWith(host) : hostname === host;
  return KNOWN_HOSTS.find(isAt) ?? null;
}
