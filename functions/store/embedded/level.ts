import { open, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Bounds, Callback, LevelDown } from 'leveldown';
import { inOrder } from '../in-order';

const READ_AHEAD_BYTES = 1024 * 1024;
const FLUSH_KEY = 'flush';

export function promised<T = void>(start: (done: Callback<T>) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    start((error, value) => (error ? reject(error) : resolve(value)));
  });
}

export function readTexts(level: LevelDown, keys: string[]): Promise<(string | undefined)[]> {
  return promised((done) => level.getMany(keys, { asBuffer: false }, done));
}

export function parseJson<T>(text: string | undefined): T | undefined {
  return text === undefined ? undefined : (JSON.parse(text) as T);
}

export async function readJson<T>(level: LevelDown, keys: string[]): Promise<(T | undefined)[]> {
  return (await readTexts(level, keys)).map(parseJson<T>);
}

export async function readBytes(level: LevelDown, key: string): Promise<Buffer | undefined> {
  const [bytes] = await promised<(Buffer | undefined)[]>((done) =>
    level.getMany([key], { asBuffer: true }, done),
  );
  return bytes;
}

export function scanJson<T>(level: LevelDown, bounds: Bounds): Promise<[string, T][]> {
  return new Promise((resolve, reject) => {
    const entries: [string, T][] = [];
    const iterator = level.iterator({
      ...bounds,
      keyAsBuffer: false,
      valueAsBuffer: false,
      highWaterMark: READ_AHEAD_BYTES,
    });

    iterator.next(function collect(error, key, text) {
      if (key === undefined || text === undefined) {
        iterator.end(() => (error ? reject(error) : resolve(entries)));
        return;
      }
      entries.push([key, JSON.parse(text) as T]);
      iterator.next(collect);
    });
  });
}

/**
 * Gives a function that resolves once everything written before its call is on disk.
 * Callers that arrive during one flush share the next.
 */
export function createFlush(level: LevelDown, folder: string): () => Promise<void> {
  const inTurn = inOrder();
  let next: Promise<void> | undefined;

  return () =>
    (next ??= inTurn(async () => {
      next = undefined;
      await promised((done) => level.put(FLUSH_KEY, '', { sync: true }, done));
      await flushFullLogs(folder);
    }));
}

/** `sync` covers only the newest log. LevelDB closes a full one without flushing it. */
async function flushFullLogs(folder: string): Promise<void> {
  const logs = (await readdir(folder)).filter((name) => /^\d+\.log$/.test(name));
  logs.sort((a, b) => parseInt(a, 10) - parseInt(b, 10));

  for (const name of logs.slice(0, -1)) {
    const file = await open(join(folder, name), 'r+').catch((error: NodeJS.ErrnoException) => {
      // A log goes only after its contents are in a flushed table.
      if (error.code !== 'ENOENT') throw error;
    });
    await file?.datasync().finally(() => file.close());
  }
}
