import { Refused } from '../../domain/refusals/refusal';
import type { Platform } from '../platform';
import { pouchDatabases } from '../storage/databases';
import { leaseLock } from '../storage/lease-lock';
import { openShelf } from '../storage/shelf';
import type { Turns } from '../turns';
import { loadChunk } from './load-chunk';
import { serverUrl } from './server-url';

export const TAB_CHANNEL = 'hereabouts';
export const OUTBOX_SYNC_TAG = 'outbox';

export async function loadPouch(): Promise<PouchDB.Static> {
  return (await loadChunk(import('pouchdb'))).default;
}

/** What a page and the service worker have in common. */
export function webPlatform(channel: BroadcastChannel): Platform {
  const shelf = openShelf();
  const webLock: Turns = async (name, work) => navigator.locks.request(name, work);

  return {
    fetch: (path, init) => fetch(serverUrl(path), init),
    now: () => Date.now(),
    shelf,
    withDatabase: pouchDatabases(loadPouch),
    lock: hasWebLocks() ? webLock : leaseLock(shelf, () => Date.now()),
    tellTabs: (message) => channel.postMessage(message),
    afterStartup: Promise.resolve(),
    reportFault(error) {
      // A refusal already shows, as a status or in the outbox.
      if (!(error instanceof Refused)) console.error(error);
    },
  };
}

export function hasWebLocks(): boolean {
  return 'locks' in navigator;
}
