import { DAY_MS } from '../../../src/domain/actions/clock';
import { DECISIONS, type Decision } from '../../../src/domain/actions/decision';
import { entryId } from '../../../src/domain/actions/derived-id';
import { inboxPublication, RECEIPTS, type Publication } from '../../../src/domain/feeds/feed-doc';
import { ERASED_AUTHOR } from '../../../src/domain/personal-data/deleted-accounts';
import { idOf, typeNameOf } from '../../../src/domain/records/records';
import type { Publisher } from '../../modules/module';
import type { Services } from '../../modules/services';
import { createRecordCache, type RecordCache, type RecordDoc } from '../../store/record-cache';
import type { Database } from '../../store/store';

/** A device that is away for longer gets the receipt by sending the action again. */
const RECEIPT_KEPT_MS = 7 * DAY_MS;

/**
 * Gives a function from documents of `records` to what the feeds should hold because of the
 * decisions among them. It goes by the records as they now stand, so no order can undo anything.
 */
export function createDeriver(
  { log, now }: Services,
  database: Database,
  publishers: readonly Publisher[],
): (docs: RecordDoc[]) => Promise<Publication[]> {
  const publishersByType = new Map(publishers.map((each) => [each.type.name, each]));
  if (publishersByType.size < publishers.length) {
    throw new Error('A type of record has two publishers. Wrap the one in the other.');
  }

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
    const decisions = docs
      .flatMap(({ _id, data }) => (typeNameOf(_id) === DECISIONS.name ? (data as Decision) : []))
      .filter(({ isBlanked }) => !isBlanked);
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

    const readable = publications.filter(({ accountId }) => accountId !== ERASED_AUTHOR);
    return [...readable.map(unlessExpired), ...decisions.map(receiptOf)];
  }

  function unlessExpired(publication: Publication): Publication {
    const isExpired = (publication.expiresAt ?? Infinity) <= now();
    return isExpired ? { ...publication, data: null } : publication;
  }

  return publicationsFor;
}

function receiptOf({ authorId, receipt }: Decision): Publication {
  return {
    ...inboxPublication(authorId, RECEIPTS, { ...receipt, id: receipt.actionId }),
    expiresAt: receipt.decidedAt + RECEIPT_KEPT_MS,
  };
}
