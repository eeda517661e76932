import { message } from '../../../src/domain/language/translate';
import type { Stored } from '../../store/store';
import { updateDoc } from '../../store/update';
import type { Belongings } from '../module';
import { findDocs } from '../pages';
import type { Services } from '../services';
import { pushDatabase, SUBSCRIPTION_PREFIX, type Subscription } from './subscriptions';

/** A deleted account's devices become guests', and go on being warned. */
export const subscribedDevices: Belongings = {
  heading: message('Devices that get notifications'),
  list: async (services, accountId) =>
    (await devicesOf(services, accountId)).map(({ address }) => ({ service: address.service })),

  async erase(services, accountId) {
    const database = await pushDatabase(services);
    for (const { _id } of await devicesOf(services, accountId)) {
      await updateDoc<Subscription>(database, _id, (device) =>
        device?.signIn?.accountId === accountId ? { ...device, signIn: null } : undefined,
      );
    }
  },
};

function devicesOf(services: Services, accountId: string): Promise<Stored<Subscription>[]> {
  const isTheirs = ({ signIn }: Subscription): boolean => signIn?.accountId === accountId;
  return findDocs(services, 'push', SUBSCRIPTION_PREFIX, isTheirs);
}
