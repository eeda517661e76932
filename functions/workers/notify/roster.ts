/** Every subscription, held in memory so that a push starts without reading them all. */
import { serviceOf } from '../../modules/push/senders';
import { SUBSCRIPTION_PREFIX, type Subscription } from '../../modules/push/subscriptions';
import type { Services } from '../../modules/services';
import { BEGINNING, type Database, type Stored } from '../../store/store';

const PAGE_SIZE = 500;

export type Subscriber = Stored<Subscription> & { service: string };

export interface Roster {
  /** By key. Those that the present settings allow no sending to are left out. */
  subscribers: ReadonlyMap<string, Subscriber>;
  /** One call at a time. */
  catchUp(): Promise<void>;
  /** Leaves alone a subscription that has been renewed since. */
  remove(subscriber: Subscriber): Promise<void>;
}

export function createRoster({ settings }: Services, database: Database): Roster {
  const subscribers = new Map<string, Subscriber>();
  let since = BEGINNING;

  return {
    subscribers,

    async catchUp() {
      for (;;) {
        const page = await database.changes<Subscription>({ since, limit: PAGE_SIZE });
        if (page.changes.length === 0) return;

        for (const { id, doc } of page.changes) {
          if (!id.startsWith(SUBSCRIPTION_PREFIX)) continue;
          const service = doc && serviceOf(doc.address, settings.push);
          if (doc && service) subscribers.set(id, { ...doc, service });
          else subscribers.delete(id);
        }
        since = page.lastSeq;
      }
    },

    async remove({ _id, _rev }) {
      await database.write([{ _id, _rev, _deleted: true }]);
    },
  };
}
