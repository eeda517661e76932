import { createHash, timingSafeEqual } from 'node:crypto';
import { derivedId } from '../../../src/domain/actions/derived-id';
import type { PushAddress } from '../../../src/domain/push/subscription';
import type { Database, Stored } from '../../store/store';
import { updateDoc } from '../../store/update';
import type { Services } from '../services';

export const SUBSCRIPTION_PREFIX = 'subscription:';

export interface Subscription {
  v: 1;
  address: PushAddress;
  /** It is a guest's again as soon as that session ends. */
  signIn: { accountId: string; sessionKey: string } | null;
}

/** Holds subscriptions, the VAPID keys and deliveries. No device can read it. */
export function pushDatabase({ store }: Pick<Services, 'store'>): Promise<Database> {
  return store.open('push');
}

/** An endpoint alone finds nothing: it takes the browser's secret too. */
export async function findSubscription(
  services: Services,
  address: PushAddress,
): Promise<Stored<Subscription> | undefined> {
  const stored = await (await pushDatabase(services)).get<Subscription>(keyOf(address));
  return stored && isSameDevice(stored.address, address) ? stored : undefined;
}

/**
 * Another's endpoint with other keys changes nothing. As a second subscription, its unreadable
 * pushes would replace the real ones that wait at the push service.
 */
export async function saveSubscription(
  services: Services,
  { address, signIn }: Omit<Subscription, 'v'>,
): Promise<void> {
  await updateDoc<Subscription>(
    await pushDatabase(services),
    keyOf(address),
    (stored) =>
      !stored || isSameDevice(stored.address, address) ? { v: 1, address, signIn } : undefined,
    { flush: true },
  );
}

export async function removeSubscription(services: Services, address: PushAddress): Promise<void> {
  await updateDoc<Subscription>(await pushDatabase(services), keyOf(address), (stored) =>
    stored && isSameDevice(stored.address, address) ? { ...stored, _deleted: true } : undefined,
  );
}

export function keyOf(address: PushAddress): string {
  const target = address.service === 'web' ? address.endpoint : address.token;
  return SUBSCRIPTION_PREFIX + derivedId(address.service, target);
}

function isSameDevice(a: PushAddress, b: PushAddress): boolean {
  const secretOf = (address: PushAddress): Buffer =>
    createHash('sha256')
      .update(address.service === 'web' ? address.keys.auth : address.token)
      .digest();
  return timingSafeEqual(secretOf(a), secretOf(b));
}
