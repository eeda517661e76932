import { MINUTE_MS } from '../../domain/actions/clock';
import type { SendResult, SentAction } from '../../domain/feeds/sync-protocol';
import { isFinal } from '../network/connection';
import { readLastContact } from '../network/last-contact';
import type { Owner } from '../owner';
import { withReceipt, type Entry } from './entry';
import type { StoredOutbox } from './stored-outbox';

/** Few enough to get through on a weak signal. */
const BATCH_SIZE = 25;
/** A younger receipt may be ahead of the feeds, so it is left to come through the inbox. */
const PUBLISHING_MS = MINUTE_MS;

/** Sends by id, with no checkpoint: the server keeps the first copy of each. */
export async function sendActions(
  owner: Owner,
  outbox: StoredOutbox,
  entries: readonly Entry[],
): Promise<void> {
  for (let start = 0; start < entries.length; start += BATCH_SIZE) {
    const results = await post(owner, entries.slice(start, start + BATCH_SIZE));
    const byId = new Map(results.map((result) => [result.id, result]));
    const publishedBy = ((await readLastContact(owner.platform))?.serverTime ?? 0) - PUBLISHING_MS;
    await outbox.change((all) =>
      all.map((entry) => withResult(entry, byId.get(entry.action.id), publishedBy)),
    );
  }
}

async function post(owner: Owner, entries: readonly Entry[]): Promise<SendResult[]> {
  const sentAt = owner.platform.now();
  const docs = entries.map(({ action: { id, ...rest } }): SentAction => ({
    ...rest,
    _id: id,
    sentAt,
  }));
  try {
    const call = { method: 'POST', body: { docs } };
    return await owner.connection.json<SendResult[]>('/sync/actions/_bulk_docs', call);
  } catch (error) {
    if (!isFinal(error)) throw error;
    const { message: reason, refusal } = error;
    if (docs.length === 1) {
      return docs.map(({ _id: id }) => ({ id, error: 'forbidden', reason, refusal }));
    }

    // One action spoiled the request, and must not hold up the others.
    const results: SendResult[] = [];
    for (const entry of entries) results.push(...(await post(owner, [entry])));
    return results;
  }
}

function withResult(entry: Entry, result: SendResult | undefined, publishedBy: number): Entry {
  if (!result) return entry;
  if ('error' in result) return { ...entry, refusal: result.refusal };
  const logged = { ...entry, isLogged: true };
  const { receipt } = result;
  return receipt && receipt.decidedAt < publishedBy ? withReceipt(logged, receipt) : logged;
}
