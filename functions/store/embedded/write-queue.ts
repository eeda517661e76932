import type { Doc, WriteResult } from '../store';

/** PouchDB's cost for each document grows with the size of the batch. */
const BATCH_SIZE = 250;

type Write = (docs: readonly Doc[]) => Promise<WriteResult[]>;

interface Waiting {
  docs: readonly Doc[];
  resolve: (results: WriteResult[]) => void;
  reject: (error: unknown) => void;
}

/**
 * Writes in the order of the calls, splitting large batches and joining small ones that wait
 * together. `writeBatch` must write nothing when it throws.
 */
export function queueWrites(writeBatch: Write): Write {
  const queue: Waiting[] = [];
  let isWriting = false;

  async function writeGroup(group: Waiting[]): Promise<void> {
    try {
      const results = await writeInBatches(group.flatMap(({ docs }) => docs));
      for (const { docs, resolve } of group) resolve(results.splice(0, docs.length));
    } catch (error) {
      // One caller's bad document must not fail the others.
      if (group.length === 1) group[0]?.reject(error);
      else for (const waiting of group) await writeGroup([waiting]);
    }
  }

  async function writeInBatches(docs: Doc[]): Promise<WriteResult[]> {
    const results: WriteResult[] = [];
    for (let start = 0; start < docs.length; start += BATCH_SIZE) {
      results.push(...(await writeBatch(docs.slice(start, start + BATCH_SIZE))));
    }
    return results;
  }

  async function drain(): Promise<void> {
    isWriting = true;
    while (queue.length > 0) {
      let size = 0;
      const overflow = queue.findIndex(({ docs }) => (size += docs.length) > BATCH_SIZE);
      await writeGroup(queue.splice(0, overflow === -1 ? queue.length : Math.max(1, overflow)));
    }
    isWriting = false;
  }

  return (docs) =>
    new Promise((resolve, reject) => {
      queue.push({ docs, resolve, reject });
      if (!isWriting) void drain();
    });
}
