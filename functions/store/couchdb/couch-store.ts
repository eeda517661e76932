import { isDatabaseName, openOnce, settingsOf } from '../databases';
import type { Database, Store } from '../store';
import { parseAddress } from './address';
import { allowing, connect } from './connection';
import { couchDatabase } from './couch-database';
import { setUpDatabase } from './set-up';

const FIRST_ANSWER_TIMEOUT_MS = 10_000;

export async function openCouchStore(url: string): Promise<Store> {
  const address = parseAddress(url);
  const { prefix } = address;
  const send = connect(address);
  const opened = new Map<string, Promise<Database>>();
  const waiters = new Set<() => void>();

  // Only an admin may list databases, so this tries the password too.
  const signal = AbortSignal.timeout(FIRST_ANSWER_TIMEOUT_MS);
  await send({ path: '_all_dbs', query: { limit: 1 }, signal });

  const open = openOnce(opened, async (name) => {
    const settings = settingsOf(name);
    await setUpDatabase(send, prefix + name, settings);
    return couchDatabase({ send, path: prefix + name, partitioned: settings.partitioned, waiters });
  });

  return {
    isExclusive: false,
    open,

    async find(name) {
      if (!isDatabaseName(name)) return undefined;

      const exists = opened.has(name) || (await send({ path: prefix + name }).catch(allowing(404)));
      return exists ? open(name) : undefined;
    },

    async list() {
      const query = { start_key: prefix, end_key: `${prefix}~` };
      const names = await send<string[]>({ path: '_all_dbs', query });
      return names
        .filter((name) => name.startsWith(prefix))
        .map((name) => name.slice(prefix.length))
        .filter(isDatabaseName)
        .sort();
    },

    async close() {
      waiters.forEach((wake) => wake());
    },
  };
}
