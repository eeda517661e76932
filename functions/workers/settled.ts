import { INBOX_FEED } from '../../src/domain/feeds/feed-names';
import { setTimeout as pause } from 'node:timers/promises';
import type { Services } from '../modules/services';
import { readPublishCheckpoint } from '../store/feed-storage';
import type { Database } from '../store/store';
import { readIntakeCheckpoint } from './intake/intake';

const POLL_MS = 5;

/** Resolves once every action in the log is decided or held, and every decision is published. */
export async function whenSettled({ store }: Pick<Services, 'store'>): Promise<void> {
  const actions = await store.open('actions');
  const records = await store.open('records');
  const inbox = await store.open(INBOX_FEED);

  const isAt = async (source: Database, since: string): Promise<boolean> =>
    (await source.changes({ since, limit: 1 })).changes.length === 0;

  while (!(await isAt(actions, await readIntakeCheckpoint(records)))) await pause(POLL_MS);
  while (!(await isAt(records, (await readPublishCheckpoint(inbox)).since))) await pause(POLL_MS);
}
