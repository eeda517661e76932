import type { FeedDoc } from '../../../src/domain/feeds/feed-doc';
import { INBOX_FEED } from '../../../src/domain/feeds/feed-names';
import { typeNameOf } from '../../../src/domain/records/records';
import type { Notifier, Push } from '../../modules/push/notifier';
import { pushDatabase } from '../../modules/push/subscriptions';
import type { Services } from '../../modules/services';
import { BEGINNING, type Database } from '../../store/store';
import { runWorker, type Worker } from '../runner';
import { deliveriesOf, targetsOf } from './delivery';
import { openDispatcher, type Dispatcher } from './dispatcher';

/** Follows each feed that has a notifier, and sends its pushes, until the signal aborts. */
export async function runNotify(
  services: Services,
  notifiers: readonly Notifier[],
  signal: AbortSignal,
): Promise<void> {
  let opening: Promise<Dispatcher> | undefined;
  const dispatcher = (): Promise<Dispatcher> =>
    (opening ??= openDispatcher(services).catch((error: unknown) => {
      opening = undefined;
      throw error;
    }));

  const feeds = new Set(notifiers.map(({ feed }) => feed));
  const workers = [...feeds].map((feed) => notifyWorker(services, feed, notifiers, dispatcher));
  await Promise.all(workers.map((worker) => runWorker(worker, services, signal)));
  await (await opening)?.close();
}

export async function readNotifyCheckpoint(database: Database, feed: string): Promise<string> {
  return (await database.readState<{ since: string }>(`notify-${feed}`))?.since ?? BEGINNING;
}

function notifyWorker(
  services: Services,
  feed: string,
  notifiers: readonly Notifier[],
  openShared: () => Promise<Dispatcher>,
): Worker<FeedDoc> {
  const { log, now, urgency } = services;
  const reportFault = (err: unknown): never[] => {
    log.error({ err, feed }, 'A document could not be pushed.');
    return [];
  };

  /** A notifier's own fault skips its document. A failure of the store repeats the batch. */
  async function pushesFor({ _id, data }: FeedDoc): Promise<Push[]> {
    const ownerId = feed === INBOX_FEED ? typeNameOf(_id) : null;
    const typeName = typeNameOf(ownerId ? _id.slice(ownerId.length + 1) : _id);
    const own = notifiers.filter((each) => each.feed === feed && each.type.name === typeName);
    if (own.length === 0) return [];

    const result = await services.read((records) => {
      try {
        return own.flatMap((each) => each.notify(data, { records, now: now(), ownerId }));
      } catch (fault) {
        return { fault };
      }
    });
    return 'fault' in result ? reportFault(result.fault) : result;
  }

  return {
    name: `notify-${feed}`,
    source: feed,

    async open() {
      const database = await pushDatabase(services);
      const dispatcher = await openShared();
      return {
        since: await readNotifyCheckpoint(database, feed),

        async handle(docs, since) {
          // The event stream comes first: it reaches open apps sooner than any push.
          await urgency.standAside();
          for (const doc of docs) {
            for (const push of await pushesFor(doc)) {
              // Abridging a large area is slow, so it is not done for a push that is known.
              if (!targetsOf(push).some(({ _id }) => dispatcher.isNews(_id, push.version)))
                continue;
              await dispatcher.add(await deliveriesOf(push, now()).catch(reportFault));
            }
          }
          await database.writeState(`notify-${feed}`, { v: 1, since });
        },

        tidy: async () => undefined,
      };
    },
  };
}
