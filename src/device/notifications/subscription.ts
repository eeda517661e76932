/** Keeps the server's subscription in step with this device, from a page or the service worker. */
import type { PushAddress, PushOffer } from '../../domain/push/subscription';
import { Refused } from '../../domain/refusals/refusal';
import { ownerIdOf, readSignIn } from '../accounts/sign-in-record';
import { connect } from '../network/connection';
import type { Platform } from '../platform';
import type { PushDriver } from './push-driver';

const SWITCH_KEY = 'notifications/off';
const TOLD_KEY = 'notifications/told';
const SUBSCRIPTION_PATH = '/api/push/subscription';

/** What the server was last told. */
interface Told {
  address: PushAddress;
  ownerId: string;
}

export async function isSwitchedOff({ shelf }: Platform): Promise<boolean> {
  return (await shelf.read<boolean>(SWITCH_KEY)) ?? false;
}

export function switchOff({ shelf }: Platform, isOff: boolean): Promise<void> {
  return shelf.write(SWITCH_KEY, isOff);
}

/** Resolves with whether the device is now subscribed. */
export function updateSubscription(platform: Platform, driver: PushDriver): Promise<boolean> {
  return platform.lock('push-subscription', async () => {
    const isWanted = (await driver.permission()) === 'granted' && !(await isSwitchedOff(platform));
    const told = await platform.shelf.read<Told>(TOLD_KEY);

    if (isWanted) await subscribe(platform, driver, told);
    else if (told) await unsubscribe(platform, driver, told);
    return isWanted;
  });
}

/** True after signing in or out, or switching off, where the server could not be told. */
export async function isSubscriptionBehind(platform: Platform): Promise<boolean> {
  const told = await platform.shelf.read<Told>(TOLD_KEY);
  if (!told) return false;
  return told.ownerId !== ownerIdOf(await readSignIn(platform.shelf)) || isSwitchedOff(platform);
}

export async function requestTestPush(platform: Platform): Promise<void> {
  const told = await platform.shelf.read<Told>(TOLD_KEY);
  if (!told) throw new Refused('push_not_subscribed');
  const body = { address: told.address };
  await connect(platform).json('/api/push/test', { method: 'POST', body });
}

async function subscribe(platform: Platform, driver: PushDriver, told?: Told): Promise<void> {
  const offer = await connect(platform).json<PushOffer>('/api/push');
  const address = await driver.subscribe(offer).catch((error: unknown) => {
    throw error instanceof Refused ? error : new Refused('push_unavailable');
  });

  const signIn = await readSignIn(platform.shelf);
  await connect(platform, { readToken: () => signIn.credentials?.token ?? null }).json(
    SUBSCRIPTION_PATH,
    { method: 'PUT', body: { address, replaces: told?.address } },
  );
  await platform.shelf.write(TOLD_KEY, { address, ownerId: ownerIdOf(signIn) } satisfies Told);
}

async function unsubscribe(platform: Platform, driver: PushDriver, told: Told): Promise<void> {
  // Either of the two is enough to end the pushes, so one failing must not keep the other back.
  await driver.unsubscribe().catch(() => undefined);
  const body = { address: told.address };
  await connect(platform).json(SUBSCRIPTION_PATH, { method: 'DELETE', body });
  await platform.shelf.remove([TOLD_KEY]);
}
