import 'fake-indexeddb/auto';
import { createHash, randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { createRequire } from 'node:module';
import type { Device, Live } from '../../src/device/device';
import { cell } from '../../src/device/live';
import { openDevice } from '../../src/device/open-device';
import type { PagePlatform, TabMessage } from '../../src/device/platform';
import { pouchDatabases } from '../../src/device/storage/databases';
import { openShelf } from '../../src/device/storage/shelf';
import { takeTurns } from '../../src/device/turns';
import { testPushSystem } from './push-services-driver';
import { testGps } from './test-gps';

// The build that phones run, on an IndexedDB in memory.
Object.assign(globalThis, { self: globalThis });
globalThis.navigator ??= { userAgent: '' } as Navigator;
const PouchDB = createRequire(import.meta.url)('pouchdb/lib/index-browser.js');

export interface SeenRequest {
  path: string;
  method: string;
  token?: string;
  body?: unknown;
}

/** Stands between the phone and the town. `forward` makes the real request. */
export type Network = (request: SeenRequest, forward: () => Promise<Response>) => Promise<Response>;

export const WORKING: Network = (_request, forward) => forward();
export const NO_SIGNAL: Network = () => Promise.reject(new TypeError('Failed to fetch'));

/** The real device code with storage of its own. It opens any number of tabs. */
export function testPhone(url: string) {
  const name = randomUUID();
  const tabs = new Map<(message: TabMessage) => void, object>();
  const closers: (() => void)[] = [];
  const storage = {
    shelf: openShelf(name),
    withDatabase: pouchDatabases(async () => PouchDB, name),
    lock: takeTurns(),
  };

  const phone = {
    ...storage,
    network: WORKING,
    requests: [] as SeenRequest[],
    /** Failures other than refusals, which nothing should cause. */
    faults: [] as unknown[],
    clockErrorMs: 0,
    push: testPushSystem(),
    gps: testGps((): number => Date.now() + phone.clockErrorMs),
    freeBytes: null as number | null,
    platform,
    open,
    close: () => closers.splice(0).forEach((close) => close()),
    databaseNames: async () =>
      (await indexedDB.databases()).flatMap((each) => (each.name?.includes(name) ? each.name : [])),
  };

  function platform(): PagePlatform {
    const tab = {};
    return {
      ...storage,
      fetch(path, init) {
        const token = new Headers(init.headers).get('authorization')?.slice('Bearer '.length);
        const request = { path, method: init.method ?? 'GET', token, body: init.body };
        if (!init.signal?.aborted) phone.requests.push(request);
        return phone.network(request, () => fetch(url + path, init));
      },
      now: () => Date.now() + phone.clockErrorMs,
      tellTabs: (message) => tabs.forEach((other, hear) => other !== tab && hear(message)),
      hearTabs: (listener) => void tabs.set(listener, tab),
      lead: (lock, signal, work) =>
        storage.lock(lock, async () => (signal.aborted ? undefined : work())),
      afterStartup: Promise.resolve(),
      reportFault: (error) =>
        void ((error as Error).name !== 'Refused' && phone.faults.push(error)),
      isVisible: cell(true),
      hasNetwork: cell(true),
      protectOutbox: () => undefined,
      freeBytes: async () => phone.freeBytes,
      leaveFor: () => undefined,
    };
  }

  async function open(changes: Partial<PagePlatform> = {}): Promise<Device & { close(): void }> {
    const closing = new AbortController();
    setMaxListeners(50, closing.signal);
    const close = () => closing.abort();
    closers.push(close);
    const hardware = {
      camera: { prepare: takeAsItIs, takeNatively: null },
      gps: phone.gps,
      push: async () => phone.push.driver,
      battery: cell(null),
      release: cell(null),
    };
    return {
      ...(await openDevice({ ...platform(), ...changes }, hardware, closing.signal)),
      close,
    };
  }

  return phone;
}

export type TestPhone = ReturnType<typeof testPhone>;

/** Node has no canvas. The real pipeline is tested in a browser. */
async function takeAsItIs(file: Blob) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const hash = createHash('sha256').update(bytes).digest('hex');
  const claims = { lat: null, lon: null, takenAt: null, offset: null, source: 'exif' as const };
  return { bytes, hash, width: 320, height: 240, claims };
}

/** Resolves with the first value that passes. */
export function until<T>(live: Live<T>, passes: (value: T) => unknown): Promise<T> {
  return new Promise((resolve) => {
    const check = () => {
      if (!passes(live.get())) return;
      resolve(live.get());
      queueMicrotask(() => stop());
    };
    const stop = live.subscribe(check);
    check();
  });
}
