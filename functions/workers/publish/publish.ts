import { DAY_MS } from '../../../src/domain/actions/clock';
import { DECISIONS } from '../../../src/domain/actions/decision';
import { INBOX_FEED } from '../../../src/domain/feeds/feed-names';
import { recordKey } from '../../../src/domain/records/records';
import type { Publisher } from '../../modules/module';
import type { Services } from '../../modules/services';
import {
  readPublishCheckpoint,
  writePublishCheckpoint,
  type PublishCheckpoint,
} from '../../store/feed-storage';
import type { RecordDoc } from '../../store/record-cache';
import { BEGINNING } from '../../store/store';
import { idsAt, point, URGENT_LANE, type Pointer } from '../../store/urgent-lane';
import { BATCH_SIZE, docsOf, type OpenWorker, type Worker } from '../runner';
import { createDeriver } from './derive';
import { createFeedWriter, type Written } from './feed-writer';
import { createLimitedFeeds, mayChangeLimits } from './limited-feeds';
import { pruneFeeds } from './prune';

/** A slice of a backlog, in documents of `records`, of which a report makes about three. */
const SLICE = { embedded: 300, couchDb: 1_000 };

/** Derives receipts, notices and feed documents from decisions and the records that they changed. */
export function publishWorker(
  services: Services,
  publishers: readonly Publisher[],
): Worker<RecordDoc> {
  return { name: 'publish', source: 'records', open: () => openPublish(services, publishers) };
}

async function openPublish(
  services: Services,
  publishers: readonly Publisher[],
): Promise<OpenWorker<RecordDoc>> {
  const { store, now, nudges, urgency } = services;
  const database = await store.open('records');
  const inbox = await store.open(INBOX_FEED);
  const lane = await store.open(URGENT_LANE);
  const batchSize = store.isExclusive ? SLICE.embedded : SLICE.couchDb;
  const publicationsFor = createDeriver(services, database, publishers);
  const writeFeeds = createFeedWriter(store, nudges.sendUrgent);
  const limited = createLimitedFeeds(services);
  let checkpoint = await readPublishCheckpoint(inbox);

  /** Publishes the decisions among these documents, and those of these urgent actions. */
  async function publish(
    docs: RecordDoc[],
    urgentIds: string[],
    reached: Partial<PublishCheckpoint>,
  ): Promise<void> {
    const publications = await publicationsFor([...docs, ...(await decisionsOn(urgentIds))]);
    const shares = await limited.sharesOf(publications);
    const written = await writeFeeds([...publications, ...shares], checkpoint.inboxSeq);
    const isUrgent = urgentIds.length > 0 || written.announced.length > 0;

    checkpoint = { ...checkpoint, ...reached, inboxSeq: written.inboxSeq };
    await writePublishCheckpoint(inbox, checkpoint);
    if (written.changed.length > 0) {
      nudges.send(written.changed);
      if (isUrgent && !store.isExclusive) await tellOtherProcesses(written);
    }
    urgency.end(urgentIds);
  }

  async function decisionsOn(ids: string[]): Promise<RecordDoc[]> {
    if (ids.length === 0) return [];
    const docs = await database.getMany<RecordDoc>(ids.map((id) => recordKey(DECISIONS, id)));
    return docs.flatMap((doc) => doc ?? []);
  }

  function tellOtherProcesses({ changed, announced }: Written): Promise<void> {
    const urgent = announced.map(({ feed, accountId, key }) => ({ feed, accountId, key }));
    return point(lane, { stage: 'published', processId: nudges.processId, changed, urgent });
  }

  /**
   * A crash may have left inbox documents of either lane, numbered past the checkpoint. They must
   * be numbered anew before it passes them, so the first batch is that of both lanes at once.
   */
  async function resume(): Promise<void> {
    const { since, urgentSince = BEGINNING } = checkpoint;
    const page = await database.changes<RecordDoc>({ since, limit: batchSize });
    const pointers = await lane.changes<Pointer>({ since: urgentSince, limit: BATCH_SIZE });
    if (page.changes.length + pointers.changes.length === 0) return;

    await publish(docsOf(page), idsAt('decided', docsOf(pointers)), {
      since: page.lastSeq,
      urgentSince: pointers.lastSeq,
    });
  }

  /** It may take seconds, all in one turn, so it lets urgent work pass between its slices. */
  async function refillLimitedFeeds(): Promise<void> {
    for await (const slice of limited.refill()) {
      const { changed } = await writeFeeds(slice, checkpoint.inboxSeq);
      if (changed.length > 0) nudges.send(changed);

      const { urgentSince: since = BEGINNING } = checkpoint;
      const pointers = await lane.changes<Pointer>({ since, limit: BATCH_SIZE });
      const ids = idsAt('decided', docsOf(pointers));
      if (ids.length > 0) await publish([], ids, { urgentSince: pointers.lastSeq });
    }
  }

  async function handle(docs: RecordDoc[], since: string): Promise<void> {
    if (!mayChangeLimits(docs)) return publish(docs, [], { since });

    await limited.review();
    await publish(docs, [], {});
    await refillLimitedFeeds();
    await publish([], [], { since });
  }

  await limited.review();
  await resume();
  await refillLimitedFeeds();

  return {
    since: checkpoint.since,
    batchSize,
    handle,

    urgent: {
      since: checkpoint.urgentSince ?? BEGINNING,

      async handle(pointers, urgentSince) {
        const ids = idsAt('decided', pointers);
        if (ids.length > 0) await publish([], ids, { urgentSince });
      },
    },

    async tidy(inTurn) {
      const { prunedAt = 0 } = (await inbox.readState<{ prunedAt: number }>('prune')) ?? {};
      if (Math.abs(now() - prunedAt) < DAY_MS) return;
      nudges.send(await pruneFeeds(store, now(), inTurn));
      await inbox.writeState('prune', { prunedAt: now() });
    },
  };
}
