/** The part of a service worker's global scope that is used here. Its own types clash with the DOM's. */
export interface WorkerScope {
  __WB_MANIFEST: { url: string; revision: string | null }[];
  location: Location;
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    /** Windows come in the order of their last focus. */
    matchAll(options?: { type: 'window' }): Promise<WindowClient[]>;
    openWindow(url: string): Promise<unknown>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
}

export interface WorkerEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
  /** Of a `sync` event. */
  tag?: string;
  /** Of a `message` event, with `type`, or of a `push` event, with `text`. */
  data?: { type?: string; text?(): string } | null;
  /** Of a `notificationclick` event. */
  notification?: { data?: { href?: string } | null; close(): void };
}

interface WindowClient {
  focus(): Promise<unknown>;
  postMessage(message: unknown): void;
}
