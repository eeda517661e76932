import { randomUUID } from 'node:crypto';
import { FORMAT_VERSION, logId, type Action, type Receipt } from '../../src/domain/actions/action';
import { MINUTE_MS } from '../../src/domain/actions/clock';
import { DECISIONS, type Decision } from '../../src/domain/actions/decision';
import { RECEIPTS } from '../../src/domain/feeds/feed-doc';
import { INBOX_FEED } from '../../src/domain/feeds/feed-names';
import { recordKey } from '../../src/domain/records/records';
import { Refused } from '../../src/domain/refusals/refusal';
import { inboxId, readPublishCheckpoint, type InboxDoc } from '../store/feed-storage';
import type { RecordDoc } from '../store/record-cache';
import { openLogWriter } from './log-writer';
import type { ActionLog, Services } from './services';

const PATIENCE_MS = MINUTE_MS;
/** For a worker in another process, whose ordinary nudges do not reach this one. */
const POLL_MS = 250;

export async function openActionLog({
  store,
  nudges,
  urgency,
  now,
}: Pick<Services, 'store' | 'nudges' | 'urgency' | 'now'>): Promise<ActionLog> {
  const log = await store.open('actions');
  const records = await store.open('records');
  const inbox = await store.open(INBOX_FEED);
  const append = await openLogWriter(store, urgency);

  const receiptsOf: ActionLog['receiptsOf'] = async (authorId, actionIds) => {
    const keys = actionIds.map((id) => recordKey(DECISIONS, logId(authorId, id)));
    const docs = await records.getMany<RecordDoc<Decision>>(keys);
    return docs.map((doc) => doc?.data?.receipt);
  };

  async function publishedReceipt({ author, id }: Action, signal?: AbortSignal): Promise<Receipt> {
    const giveUpAt = performance.now() + PATIENCE_MS;
    while (performance.now() < giveUpAt && !signal?.aborted) {
      const nudged = nudges.next({ feed: INBOX_FEED, accountId: author.id }, POLL_MS);
      const doc = await inbox.get<InboxDoc<Receipt>>(inboxId(author.id, recordKey(RECEIPTS, id)));
      if (doc && doc.seq <= (await readPublishCheckpoint(inbox)).inboxSeq) return doc.data;
      await nudged;
    }
    throw new Refused('still_deciding');
  }

  async function receiptOfRepeat(action: Action, signal?: AbortSignal): Promise<Receipt> {
    const first = await log.get<Action>(logId(action.author.id, action.id));
    if (first && !first.isBlanked && !isSameRequest(first, action)) throw new Refused('id_reused');

    // Receipts leave the inbox in time, and decisions stay.
    const [receipt] = await receiptsOf(action.author.id, [action.id]);
    return receipt && now() - receipt.decidedAt > PATIENCE_MS
      ? receipt
      : publishedReceipt(action, signal);
  }

  return {
    append,
    receiptsOf,

    async perform(author, kind, payload, envelope = {}, signal) {
      const { id = randomUUID(), arrivedAt = now(), follows } = envelope;
      const { sentAt = arrivedAt, createdAt = sentAt } = envelope;
      const times = { createdAt, sentAt, arrivedAt };
      const action = { id, kind: kind.name, v: FORMAT_VERSION, author, payload, follows, ...times };

      const [isNew] = await append([action]);
      const receipt = await (isNew ? publishedReceipt : receiptOfRepeat)(action, signal);
      if (receipt.refusal) throw new Refused(receipt.refusal.code, receipt.refusal.values);
      return receipt;
    },
  };
}

/** A client that tries again may have encoded its photos anew. */
function isSameRequest(first: Action, second: Action): boolean {
  const gist = ({ kind, payload }: Action): string =>
    JSON.stringify([kind, payload], (key, value: unknown) => (key === 'photos' ? null : value));
  return gist(first) === gist(second);
}
