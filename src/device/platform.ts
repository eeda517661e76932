import type { Nudge, UrgentDoc } from '../domain/feeds/sync-protocol';
import type { Live } from './device';
import type { WithDatabase } from './storage/databases';
import type { Shelf } from './storage/shelf';
import type { Turns } from './turns';

/** What one tab tells the others, and the service worker tells them all. */
export type TabMessage =
  | { type: 'sign-in' | 'areas' | 'connected' | 'kept' }
  | { type: 'outbox'; ownerId: string }
  | { type: 'feed'; feed: string }
  | { type: 'shelf'; key: string }
  | { type: 'urgent'; doc: UrgentDoc }
  | ({ type: 'nudge' } & Nudge);

/** What storing, sending and pulling need. A page, a service worker and Node each provide it. */
export interface Platform {
  /** Takes a path on the town's server. */
  fetch(path: string, init: RequestInit): Promise<Response>;
  now(): number;
  shelf: Shelf;
  withDatabase: WithDatabase;
  /** Exclusive among all tabs and the service worker. */
  lock: Turns;
  tellTabs(message: TabMessage): void;
  /** Resolves once heavy work can no longer delay the first screen. */
  afterStartup: Promise<void>;
  /** Hears the server's time whenever a reply has just brought it. */
  onServerTime?(serverTime: number): void;
  /** Hears of failures that nobody is waiting for. */
  reportFault(error: unknown): void;
}

/** What an open app needs besides. */
export interface PagePlatform extends Platform {
  hearTabs(listener: (message: TabMessage) => void): void;
  /** Runs `work` in one tab at a time, unless the signal aborts first. */
  lead(name: string, signal: AbortSignal, work: () => Promise<void>): Promise<void>;
  isVisible: Live<boolean>;
  /** The system's own guess. */
  hasNetwork: Live<boolean>;
  /** Asks that what waits is spared from eviction, and is sent even if the page closes. */
  protectOutbox(): void;
  /** `null` where the system does not say. */
  freeBytes(): Promise<number | null>;
  leaveFor(url: string): void;
  /** `leaveFor` opens a browser beside a native app, which the way back must open again. */
  returnsToApp?: boolean;
}
