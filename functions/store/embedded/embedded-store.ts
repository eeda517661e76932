import { mkdir, readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import leveldown, { type LevelDown } from 'leveldown';
import { isDatabaseName, openOnce, settingsOf } from '../databases';
import { StoreInUseError } from '../errors';
import type { Store } from '../store';
import { openEmbeddedDatabase, type EmbeddedDatabase } from './embedded-database';
import { promised } from './level';

/** One PouchDB for each database, in `<dataDir>/store/<name>`. */
export async function openEmbeddedStore(dataDir: string): Promise<Store> {
  const folder = resolve(dataDir, 'store');
  await mkdir(folder, { recursive: true, mode: 0o700 });

  const lock = await takeLock(join(folder, '.lock'), dataDir);
  const names = new Set((await readdir(folder)).filter(isDatabaseName));
  const opened = new Map<string, Promise<EmbeddedDatabase>>();
  let closed: Promise<void> | undefined;

  const open = openOnce(opened, async (name) => {
    if (closed) throw new Error('The store is closed.');

    const database = await openEmbeddedDatabase(join(folder, name), settingsOf(name));
    names.add(name);
    return database;
  });

  async function close(): Promise<void> {
    try {
      await Promise.all([...opened.values()].map(async (database) => (await database).close()));
    } finally {
      await promised((done) => lock.close(done));
    }
  }

  return {
    isExclusive: true,
    open,
    find: async (name) => (names.has(name) ? open(name) : undefined),
    list: async () => [...names].sort(),
    close: () => (closed ??= close()),
  };
}

/** An empty LevelDB, held for its file lock, which the system frees however the process ends. */
async function takeLock(folder: string, dataDir: string): Promise<LevelDown> {
  const lock = leveldown(folder);
  try {
    await promised((done) => lock.open(done));
  } catch (error) {
    const isHeld = error instanceof Error && /^IO error: (lock |LockFile )/.test(error.message);
    throw isHeld ? new StoreInUseError(dataDir) : error;
  }
  return lock;
}
