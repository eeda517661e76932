/** Firebase Cloud Messaging, HTTP v1. A data message, so that the app decides how loud to be. */
import { SignJWT } from 'jose';
import type { Connections } from './connections';
import type { Message } from './message';
import { jsonIn, outcomeOf, ttlSeconds, type Outcome } from './outcome';
import type { FcmSettings } from './push-settings';
import { sharedToken } from './shared-token';

const SCOPE = 'https://www.googleapis.com/auth/firebase.messaging';
const ASSERTION_SECONDS = 3_600;
/** FCM asks for at least this long before a failed request is tried again. */
const SHORTEST_WAIT_MS = 10_000;

interface Failure {
  error: { details?: { errorCode?: string }[] };
}

export function fcmSender(
  connections: Connections,
  settings: FcmSettings,
  now: () => number,
): (token: string, message: Message) => Promise<Outcome> {
  const url = `${settings.url}/v1/projects/${encodeURIComponent(settings.projectId)}/messages:send`;
  const access = sharedToken(now, () => signIn(connections, settings, now()));

  return async (token, message) => {
    const bearer = await access.get();
    const android = {
      collapse_key: message.collapseId,
      priority: message.isUrgent ? 'HIGH' : 'NORMAL',
      ttl: `${ttlSeconds(message, now())}s`,
    };
    const reply = await connections.post(
      url,
      { authorization: `Bearer ${bearer}`, 'content-type': 'application/json; charset=utf-8' },
      JSON.stringify({ message: { token, data: { payload: message.bodies.fcm }, android } }),
    );

    if (reply.status === 401) {
      access.drop(bearer);
      return { type: 'failed', reason: '401' };
    }
    // A bare 404 is about the project, and says nothing of the device.
    const code = jsonIn<Failure>(reply).error?.details?.find((each) => each.errorCode)?.errorCode;
    if (code === 'UNREGISTERED') return { type: 'gone' };

    const outcome = outcomeOf(reply, now(), code);
    if (outcome.type !== 'failed') return outcome;
    return { ...outcome, waitMs: outcome.waitMs ?? SHORTEST_WAIT_MS };
  };
}

/** OAuth 2.0 for a service account: RFC 7523. */
async function signIn(
  connections: Connections,
  { clientEmail, tokenUrl, key }: FcmSettings,
  now: number,
): Promise<{ token: string; lifeMs: number }> {
  const issuedAt = Math.floor(now / 1_000);
  const assertion = await new SignJWT({ scope: SCOPE })
    .setProtectedHeader({ alg: 'RS256', typ: 'JWT' })
    .setIssuer(clientEmail)
    .setAudience(tokenUrl)
    .setIssuedAt(issuedAt)
    .setExpirationTime(issuedAt + ASSERTION_SECONDS)
    .sign(key);
  const grant = { grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer', assertion };

  const reply = await connections.post(
    tokenUrl,
    { 'content-type': 'application/x-www-form-urlencoded' },
    new URLSearchParams(grant).toString(),
  );
  const granted = jsonIn<{ access_token: string; expires_in: number }>(reply);
  if (!granted.access_token) {
    throw new Error(`Google did not accept the service account: ${reply.status}`);
  }
  const lifeMs = 0.9 * 1_000 * (granted.expires_in ?? ASSERTION_SECONDS);
  return { token: granted.access_token, lifeMs };
}
