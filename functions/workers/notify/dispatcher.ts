/**
 * Carries out deliveries, apart from the workers that make them, so that no service holds up the
 * next push. Progress is stored four times a second: a crash repeats only the pushes since then.
 */
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { openSenders } from '../../modules/push/senders';
import { pushDatabase } from '../../modules/push/subscriptions';
import type { Services } from '../../modules/services';
import { updateDoc } from '../../store/update';
import { DELIVERY_PREFIX, type Delivery } from './delivery';
import { createLane, type Lane } from './lane';
import { createRoster } from './roster';
import { startSending, type Sending } from './sending';

const TICK_MS = 250;
const SHUTDOWN_GRACE_MS = 2_000;

export interface Dispatcher {
  isNews(deliveryId: string, version: number): boolean;
  /** Resolves once they are stored. Each replaces a lower version, and yields to any other. */
  add(deliveries: readonly Delivery[]): Promise<void>;
  close(): Promise<void>;
}

interface Entry {
  /** As it is stored. */
  delivery: Delivery;
  sending?: Sending;
}

export async function openDispatcher(services: Services): Promise<Dispatcher> {
  const { now, log } = services;
  const database = await pushDatabase(services);
  const roster = createRoster(services, database);
  await roster.catchUp();
  const stored = await database.range<Delivery>({ prefix: DELIVERY_PREFIX });
  const entries = new Map(stored.map((delivery) => [delivery._id, { delivery } as Entry]));
  const lanes = new Map<string, Lane>();
  const senders = await openSenders(services);
  let lastStep = Promise.resolve();

  function laneAt(service: string): Lane {
    const lane = lanes.get(service) ?? createLane(services);
    lanes.set(service, lane);
    return lane;
  }

  function isNews(deliveryId: string, version: number): boolean {
    return version > (entries.get(deliveryId)?.delivery.version ?? -Infinity);
  }

  function inTurn(step: () => Promise<void>): Promise<void> {
    const result = lastStep.then(step);
    lastStep = result.catch(() => undefined);
    return result;
  }

  async function store(entry: Entry, changes: Partial<Delivery> = {}): Promise<void> {
    const delivery = { ...entry.delivery, ...changes };
    await updateDoc<Delivery>(database, delivery._id, () => delivery);
    entry.delivery = delivery;
  }

  async function storeProgress(entry: Entry): Promise<void> {
    const { delivery, sending } = entry;
    const [, ...later] = delivery.rounds;
    // A round whose successor is due would only be replaced by it.
    if (sending?.isDone() || (later[0] && later[0].at <= now())) {
      await store(entry, { rounds: later, progress: {} });
      sending?.end();
      delete entry.sending;
    } else if (sending && !isDeepStrictEqual(sending.progress(), delivery.progress)) {
      await store(entry, { progress: sending.progress() });
    }
  }

  async function forget({ delivery, sending }: Entry): Promise<void> {
    await updateDoc<Delivery>(
      database,
      delivery._id,
      (held) => held && { ...held, _deleted: true },
    );
    sending?.end();
    entries.delete(delivery._id);
  }

  async function advance(): Promise<void> {
    for (const entry of entries.values()) {
      if (entry.delivery.expiresAt <= now()) await forget(entry);
      else if (entry.delivery.rounds.length > 0) await storeProgress(entry);
    }

    const open = [...entries.values()].filter(
      ({ delivery }) => (delivery.rounds[0]?.at ?? Infinity) <= now(),
    );
    if (open.length > 0) await roster.catchUp();
    for (const entry of open) {
      const [round] = entry.delivery.rounds;
      const parts = { services, senders, roster, laneAt };
      if (round) entry.sending ??= await startSending(parts, entry.delivery, round);
    }
  }

  const report = (err: unknown): void => log.error({ err }, 'Pushes could not be advanced.');
  const closing = new AbortController();
  const { signal } = closing;
  const ticking = (async () => {
    while (!signal.aborted) {
      lanes.forEach((lane) => lane.wake());
      await inTurn(advance).catch(report);
      await pause(TICK_MS, undefined, { signal }).catch(() => undefined);
    }
  })();

  return {
    isNews,

    add: (deliveries) =>
      inTurn(async () => {
        for (const delivery of deliveries.filter(({ _id, version }) => isNews(_id, version))) {
          const entry = { delivery };
          await store(entry);
          entries.get(delivery._id)?.sending?.end();
          entries.set(delivery._id, entry);
        }
        await advance();
      }),

    async close() {
      closing.abort();
      await ticking;
      const cutOff = setTimeout(senders.close, SHUTDOWN_GRACE_MS);
      await Promise.all([...lanes.values()].map((lane) => lane.stop()));
      clearTimeout(cutOff);
      senders.close();
      await Promise.all([...entries.values()].map(storeProgress)).catch(report);
    },
  };
}
