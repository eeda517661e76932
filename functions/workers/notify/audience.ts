/** Who a device is goes by its session and its account's role as they are now. */
import { MEMBERS, STAFF_ROLES } from '../../../src/domain/accounts/roles';
import { pushDatabase, type Subscription } from '../../modules/push/subscriptions';
import type { Services } from '../../modules/services';
import type { Audience } from './delivery';
import type { Subscriber } from './roster';

export async function devicesOf(
  services: Services,
  audience: Audience,
  all: readonly Subscriber[],
): Promise<Subscriber[]> {
  const signedInAs = (accountIds: ReadonlySet<string>): Promise<Subscriber[]> =>
    stillSignedIn(
      services,
      all.filter(({ signIn }) => signIn && accountIds.has(signIn.accountId)),
    );
  if ('accountId' in audience) return signedInAs(new Set([audience.accountId]));

  const roles = isPublic(audience) ? STAFF_ROLES : [audience.role];
  const members = await services.read((records) => records.list(MEMBERS));
  const ids = members.filter(({ role }) => roles.includes(role)).map(({ id }) => id);
  const staff = new Set(await signedInAs(new Set(ids)));
  return isPublic(audience) ? all.filter((each) => !staff.has(each)) : [...staff];
}

export function isPublic(audience: Audience): boolean {
  return 'role' in audience && audience.role === 'citizen';
}

/** Asked before each try of a push that is not public: a retry may come long after the first. */
export async function isEntitled(
  services: Services,
  audience: Audience,
  subscriptionKey: string,
): Promise<boolean> {
  const stored = await (await pushDatabase(services)).get<Subscription>(subscriptionKey);
  const [subscription] = await stillSignedIn(services, stored ? [stored] : []);
  const accountId = subscription?.signIn?.accountId;
  if (!accountId) return false;

  if ('accountId' in audience) return accountId === audience.accountId;
  return (
    (await services.read((records) => records.get(MEMBERS, accountId)))?.role === audience.role
  );
}

async function stillSignedIn<T extends Subscription>(
  { store, now }: Services,
  subscriptions: readonly T[],
): Promise<T[]> {
  const keys = subscriptions.flatMap(({ signIn }) => signIn?.sessionKey ?? []);
  if (keys.length === 0) return [];

  const sessions = await (await store.open('accounts')).getMany<{ expiresAt: number }>(keys);
  const valid = new Set(keys.filter((_key, at) => (sessions[at]?.expiresAt ?? 0) > now()));
  return subscriptions.filter(({ signIn }) => signIn && valid.has(signIn.sessionKey));
}
