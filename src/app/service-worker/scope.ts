/** The part of a service worker's global scope that is used here. Its own types clash with the DOM's. */
export interface WorkerScope {
  __WB_MANIFEST: { url: string; revision: string | null }[];
  location: Location;
  clients: { claim(): Promise<void>; matchAll(): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
}

export interface WorkerEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
  /** Of a `sync` event. */
  tag?: string;
  /** Of a `message` event. */
  data?: { type?: string };
}
