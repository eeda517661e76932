import { DAY_MS } from '../../../src/domain/actions/clock';
import { DECISIONS, type Decision } from '../../../src/domain/actions/decision';
import { entryId } from '../../../src/domain/actions/derived-id';
import { inboxPublication, RECEIPTS, type Publication } from '../../../src/domain/feeds/feed-doc';
import { INBOX_FEED } from '../../../src/domain/feeds/feed-names';
import { idOf, typeNameOf } from '../../../src/domain/records/records';
import type { Publisher } from '../../modules/module';
import type { Services } from '../../modules/services';
import { readPublishCheckpoint, writePublishCheckpoint } from '../../store/feed-storage';
import { createRecordCache, type RecordCache, type RecordDoc } from '../../store/record-cache';
import type { OpenWorker, Worker } from '../runner';
import { createFeedWriter } from './feed-writer';
import { pruneFeeds } from './prune';

/** A device that is away for longer gets the receipt by sending the action again. */
const RECEIPT_KEPT_MS = 7 * DAY_MS;

/** Derives receipts, notices and feed documents from decisions and the records that they changed. */
export function publishWorker(
  services: Services,
  publishers: readonly Publisher[],
): Worker<RecordDoc> {
  return { name: 'publish', source: 'records', open: () => openPublish(services, publishers) };
}

async function openPublish(
  { store, log, now, nudges }: Services,
  publishers: readonly Publisher[],
): Promise<OpenWorker<RecordDoc>> {
  const database = await store.open('records');
  const inbox = await store.open(INBOX_FEED);
  const writeFeeds = createFeedWriter(store, nudges.sendUrgent);
  const publishersByType = new Map(publishers.map((each) => [each.type.name, each]));
  let checkpoint = await readPublishCheckpoint(inbox);

  async function changedRecords(cache: RecordCache, decisions: Decision[]): Promise<RecordDoc[]> {
    const serials = new Map<string, number>();
    for (const { serial, changes } of decisions) {
      for (const { key } of changes) {
        if (publishersByType.has(typeNameOf(key))) serials.set(key, serial);
      }
    }

    const docs = await cache.docs([...serials.keys()]);
    return [...serials].map(([key, serial], at) => {
      const doc = docs[at];
      if (!doc || doc.serial < serial) throw new Error(`The read of "${key}" is behind.`);
      return doc;
    });
  }

  async function publicationsFor(docs: RecordDoc[]): Promise<Publication[]> {
    const decisions = docs.flatMap(({ _id, data }) =>
      typeNameOf(_id) === DECISIONS.name ? (data as Decision) : [],
    );
    const causes = new Set(decisions.map((each) => entryId(each.authorId, each.receipt.actionId)));
    const cache = createRecordCache(database);
    cache.remember(docs);
    const changed = await changedRecords(cache, decisions);

    const { publications, faults } = await cache.read((records) => {
      const faults: { err: unknown; key: string }[] = [];
      const publications = changed.flatMap(({ _id: key, data }) => {
        try {
          const publisher = publishersByType.get(typeNameOf(key));
          if (!data) return publisher?.withdraw?.(idOf(key)) ?? [];
          return publisher?.publish(data, { records, causes }) ?? [];
        } catch (err) {
          faults.push({ err, key });
          return [];
        }
      });
      return { publications, faults };
    });
    for (const fault of faults) log.error(fault, 'A record could not be published.');

    return [...publications.map(unlessExpired), ...decisions.map(receiptOf)];
  }

  function unlessExpired(publication: Publication): Publication {
    const isExpired = (publication.expiresAt ?? Infinity) <= now();
    return isExpired ? { ...publication, data: null } : publication;
  }

  return {
    since: checkpoint.since,

    async handle(docs, since) {
      const publications = await publicationsFor(docs);
      const { changed, inboxSeq } = await writeFeeds(publications, checkpoint.inboxSeq);
      checkpoint = { since, inboxSeq };
      await writePublishCheckpoint(inbox, checkpoint);
      if (changed.length > 0) nudges.send(changed);
    },

    async tidy() {
      const { prunedAt = 0 } = (await inbox.readState<{ prunedAt: number }>('prune')) ?? {};
      if (Math.abs(now() - prunedAt) < DAY_MS) return;
      nudges.send(await pruneFeeds(store, now()));
      await inbox.writeState('prune', { prunedAt: now() });
    },
  };
}

function receiptOf({ authorId, receipt }: Decision): Publication {
  return {
    ...inboxPublication(authorId, RECEIPTS, { ...receipt, id: receipt.actionId }),
    expiresAt: receipt.decidedAt + RECEIPT_KEPT_MS,
  };
}
