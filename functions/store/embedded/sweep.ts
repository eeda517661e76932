import type { LevelDown } from 'leveldown';
import { inOrder } from '../in-order';
import { promised } from './level';
import { isBodyKey, isFileKey } from './pouch-files';

const SWEEP_DELAY_MS = 5 * 60_000;

/**
 * LevelDB drops deleted data only once later writes push it to, which in a quiet database is
 * never. This compacts the keys of deleted files and bodies a few minutes after they go, and
 * gives a function that does so at once. What a crash interrupts is left to LevelDB.
 */
export function sweepDeleted(level: LevelDown): () => Promise<void> {
  const batch = level.batch.bind(level);
  const deleted = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const inTurn = inOrder();

  function sweep(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    const keys = [...deleted].sort();
    deleted.clear();

    return inTurn(async () => {
      try {
        const bodies = keys.filter(isBodyKey);
        if (bodies[0]) await compact(level, bodies[0], bodies.at(-1));
        for (const key of keys.filter(isFileKey)) await compact(level, key);
      } catch {
        // A disk that fails here fails the next write too, which has a caller to tell.
        for (const key of keys) deleted.add(key);
      }
    });
  }

  level.batch = (operations, options, done) => {
    batch(operations, options, (error) => {
      for (const { type, key } of operations) if (type === 'del') deleted.add(key);
      if (deleted.size > 0) timer ??= setTimeout(sweep, SWEEP_DELAY_MS).unref();
      done(error);
    });
  };
  return sweep;
}

/** Every key is text, and so lies between these two. */
export function compactAll(level: LevelDown): Promise<void> {
  return compact(level, '\u0001!', '\u{10ffff}');
}

async function compact(level: LevelDown, first: string, last = first): Promise<void> {
  const before = first.slice(0, -1);
  const behind = `${last}!`;
  await promised((done) => level.compactRange(before, behind, done));

  // LevelDB rewrites a table of its deepest level only to merge another into it. Deleting two
  // keys that no one uses makes such a table.
  for (const key of [before, behind]) await promised((done) => level.del(key, done));
  await promised((done) => level.compactRange(before, behind, done));
}
