import type { Actor, Profile } from '../../../src/domain/accounts/roles';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { isAnonymous } from '../../../src/domain/guests/anonymous';
import { accountsOf, actorOf, profileOf } from '../../modules/accounts/accounts';
import { noteSeen } from '../../modules/accounts/last-seen';
import { digest, newSecret } from '../../modules/accounts/secrets';
import type { Services } from '../../modules/services';
import { updateDoc } from '../../store/update';

/** A sign-in ends after this long without use. */
export const SESSION_IDLE_MS = 90 * DAY_MS;
/** An anonymous account has no other way back in. */
const ANONYMOUS_IDLE_MS = 730 * DAY_MS;

/** Use pushes the end back, but at most this often, so that a request costs no write. */
const RENEW_AFTER_MS = DAY_MS;

interface Session {
  v: 1;
  accountId: string;
  expiresAt: number;
}

/** Gives a bearer token. Only its hash is stored. */
export async function openSession(services: Services, accountId: string): Promise<string> {
  const token = newSecret();
  const session: Session = { v: 1, accountId, expiresAt: idleUntil(services, accountId) };
  const database = await accountsOf(services);
  await database.write([{ _id: sessionKey(token), ...session }], { flush: true });
  await noteSeen(services, accountId);
  return token;
}

export async function signIn(
  services: Services,
  accountId: string,
): Promise<{ token: string; profile: Profile }> {
  const token = await openSession(services, accountId);
  return { token, profile: await profileOf(services, await actorOf(services, accountId)) };
}

/** The role is read each time, so a change of it holds from the next request on. */
export async function authenticate(services: Services, token: string): Promise<Actor | null> {
  const database = await accountsOf(services);
  const session = await database.get<Session>(sessionKey(token));
  if (!session || session.expiresAt <= services.now()) return null;

  // A conflict means that another request has renewed or ended it.
  const expiresAt = idleUntil(services, session.accountId);
  if (expiresAt - session.expiresAt > RENEW_AFTER_MS) {
    const [renewal] = await database.write([{ ...session, expiresAt }]);
    if (!renewal?.conflict) await noteSeen(services, session.accountId);
  }
  return actorOf(services, session.accountId);
}

/** For each token, in one read: does its sign-in still stand? */
export async function areSessionsOpen(
  services: Services,
  tokens: readonly string[],
): Promise<boolean[]> {
  const sessions = await (await accountsOf(services)).getMany<Session>(tokens.map(sessionKey));
  return sessions.map((session) => session !== undefined && session.expiresAt > services.now());
}

export async function closeSession(services: Services, token: string): Promise<void> {
  await updateDoc<Session>(
    await accountsOf(services),
    sessionKey(token),
    (session) => session && { ...session, _deleted: true },
    { flush: true },
  );
}

function idleUntil({ now }: Services, accountId: string): number {
  return now() + (isAnonymous(accountId) ? ANONYMOUS_IDLE_MS : SESSION_IDLE_MS);
}

export function sessionKey(token: string): string {
  return `session:${digest(token)}`;
}
