/** Everything that screens may ask of the phone. */
import type { Profile } from '../domain/accounts/roles';
import type { DeviceAction } from '../domain/actions/action';
import type { ActionKind, PayloadOf } from '../domain/actions/action-kind';
import type { ServerTime } from '../domain/actions/server-time';
import type { Fix } from '../domain/cases/evidence-policy';
import type { AreaSummary } from '../domain/feeds/areas';
import type { UrgentDoc } from '../domain/feeds/sync-protocol';
import type { Position } from '../domain/geo/position';
import type { CitedPhoto } from '../domain/photos/photo';
import type { Identified, RecordType } from '../domain/records/records';
import type { Refusal } from '../domain/refusals/refusal';
import type { Basemap } from '../domain/streets/basemap';
import type { AppSettings } from '../domain/town/app-settings';
import type { Battery, Precision } from '../domain/triggers/location-plan';
import type { TimedFix } from '../domain/triggers/trigger';
import type { Permission } from './location/gps';
import type { Notifications } from './notifications/notifications';
import type { PagePlatform } from './platform';

/** A value that changes. `get` returns the same object until it does. */
export interface Live<T> {
  get(): T;
  subscribe(listener: () => void): () => void;
}

export interface Session {
  /** `null` for a guest. */
  profile: Profile | null;
  /** A guest's account, once they have sent something without signing in. Requests carry it. */
  anonymousId?: string;
  /** The server no longer knows the token. Everything stays, and is sent after signing in again. */
  isExpired: boolean;
}

export interface FeedState<T> {
  items: readonly T[];
  /** `unavailable`: never fetched, and the server cannot be reached. */
  status: 'loading' | 'ready' | 'unavailable';
}

export interface OutboxEntry {
  action: DeviceAction;
  /** `photos`: accepted, with photos still to upload. `overtaken`: stays until it is discarded. */
  state: 'waiting' | 'sending' | 'photos' | 'refused' | 'overtaken';
  refusal?: Refusal;
  /** While it is on its way: a guest's that does not wait for them to sign in. */
  isAnonymous?: boolean;
}

export interface SyncStatus {
  isOnline: boolean;
  /** Sent or not, these have no receipt yet, or still have photos to upload. */
  waitingCount: number;
  /** What waits cannot be sent until the person signs in. */
  needsSignIn: boolean;
  storage: 'ok' | 'nearly-full' | 'full';
}

export interface LocationState {
  status: 'off' | 'searching' | 'found' | 'denied' | 'unavailable';
  /** Never a stale one. */
  fix: Fix | null;
}

/** Requests carry the sign-in. They throw `Refused`, with the code `offline` where unanswered. */
export interface ApiClient {
  get<T>(path: string): Promise<T>;
  archive(path: string): Promise<Blob>;
  /** A large body needs a longer `silenceMs`, since nothing arrives while it is sent. */
  send<T>(
    method: 'POST' | 'PUT' | 'PATCH' | 'DELETE',
    path: string,
    body?: unknown,
    silenceMs?: number,
  ): Promise<T>;
}

export interface Accounts {
  session: Live<Session>;
  requestCode(email: string): Promise<void>;
  signInWithCode(email: string, code: string): Promise<void>;
  /** Leaves the page for the OpenID provider, which sends the person back to /sign-in/return. */
  startOpenId(): Promise<void>;
  finishOpenId(returnUrl: string): Promise<void>;
  /** For a token that came another way: the first admin's link, or the demo. */
  signInWithToken(token: string): Promise<void>;
  /** What is unsent stays on the device, for this account alone. A guest forgets their anonymous one. */
  signOut(): Promise<void>;
  /** On the server, and all that this device holds for it, sent or not. */
  deleteAccount(): Promise<void>;
  rename(name: string): Promise<void>;
  requestEmailChange(email: string): Promise<void>;
  confirmEmailChange(email: string, code: string): Promise<void>;
}

export interface Feeds {
  /** The documents of one type in some feeds. Subscribing counts as looking at those feeds. */
  watch<T extends Identified>(feeds: readonly string[], type: RecordType<T>): Live<FeedState<T>>;
  /** The server's time at this tab's last pull of a public feed, or 0. */
  pulledAt(feed: string): number;
  /** Every area of the town, and whether this device holds it. A small town's are all held. */
  areas: Live<FeedState<AreaSummary & { isHeld: boolean }>>;
  holdAreas(ids: readonly string[]): Promise<void>;
}

export interface Outbox {
  /** The current account's, or the guest's, oldest first. */
  entries: Live<readonly OutboxEntry[]>;
  /**
   * Resolves with the action's id once it is stored. Photos in `payload.photos` are uploaded after
   * it. It follows the last waiting action of the same `subject`, such as a case's id, or else
   * that of the subject `after`. An `id` that was sent before makes no second action. One that
   * `isUrgent` by what it says goes ahead of the queue, as those of an urgent kind do. A guest's
   * waits for them to sign in, unless it `needsNoSignIn` and its kind allows guests.
   */
  send<Kind extends ActionKind>(
    kind: Kind,
    payload: PayloadOf<Kind>,
    options?: {
      subject?: string;
      after?: string;
      id?: string;
      isUrgent?: boolean;
      needsNoSignIn?: boolean;
    },
  ): Promise<string>;
  /** Forgets an entry that is refused, overtaken or not yet sent. */
  discard(actionId: string): Promise<void>;
}

/** A case's id, or a record that is served under `/media/<collection>/<id>`. */
export type PhotoCiter = string | { collection: string; id: string };

export interface Photos {
  /** Upright, shrunk, stripped, hashed and kept. Throws `Refused` for a file that is no photo. */
  addFile(file: Blob): Promise<CitedPhoto>;
  /** The same for a frame of the app's own camera, stamped with the time and the current fix. */
  addShot(frame: Blob): Promise<CitedPhoto>;
  /** Takes a stamped photo with the system's camera. `null` in a browser, which has no such way. */
  takeNatively: (() => Promise<CitedPhoto | null>) | null;
  /** The bytes of a photo that was added on this device, for as long as something cites it. */
  local(hash: string): Promise<Blob | null>;
  /**
   * From this device where it is here, else from the server. `null` where it cannot be had now.
   * It is read through the case that cites it, or through a record of another collection.
   */
  load(citer: PhotoCiter, photoId: string, size: 'thumb' | 'full'): Promise<Blob | null>;
  /** Fetches these for use without a signal, and holds them until the next call. */
  keepOffline(photos: readonly { caseId: string; photoId: string }[]): void;
}

export interface LocationUse {
  /** A `message()`, which the settings show. */
  purpose: string;
}

export interface LocationNeed extends LocationUse {
  /** It is served in full however low the battery is. */
  isEmergency?: boolean;
  /** It goes on while the page is hidden, as far as the system lets it. */
  inBackground?: boolean;
  /** How far the phone must at least move before anything changes for this need. */
  marginMeters(fix: Fix): number;
}

export interface LocationActivity {
  screens: readonly LocationUse[];
  needs: readonly LocationNeed[];
  /** When each purpose last stopped, since the app was opened. */
  endedAt: Record<string, number>;
  /** What the needs have the GPS do now. A screen always has it at its best. */
  precision: Precision | null;
  battery: Battery | null;
}

export interface Location {
  /** The GPS runs only while this has subscribers. The first asks for the permission. */
  current: Live<LocationState>;
  /** The same, shown in the settings under a `message()`. Each call makes a new one. */
  currentFor(purpose: string): Live<LocationState>;
  /**
   * Keeps `lastFix` as fresh as the margin asks for, starting at once, until the result is called.
   * It never shows a prompt, and starts by itself once the permission is there.
   */
  need(need: LocationNeed): () => void;
  /** From any use of the GPS, the demo or an earlier visit, so mind its age. It starts nothing. */
  lastFix: Live<TimedFix | null>;
  permission: Live<Permission>;
  askPermission(): Promise<boolean>;
  activity: Live<LocationActivity>;
  /** Whether subscribing would show no prompt. */
  isGranted(): Promise<boolean>;
  retry(): void;
  /** The demo's stand-in for the GPS. Outside demo mode it stays `null`. */
  simulated: Live<Fix | null>;
  simulate(fix: (Position & { accuracyMeters: number }) | null): void;
}

/** Small values that survive a reload, for each account apart: drafts, and what was last seen. */
export interface Keeping {
  read<T>(name: string): Promise<T | undefined>;
  /** `undefined` forgets it. Photos in a value's `photos` are kept with it. */
  write(name: string, value: unknown): Promise<void>;
  /** Calls the listener whenever another tab may have written, until the result is called. */
  followTabs(listener: () => void): () => void;
}

/** The service runs until the signal aborts. */
export type OpenService<T> = (device: Device, platform: PagePlatform, signal: AbortSignal) => T;

export interface Device {
  /** The server's time, as far as this device can know it. */
  serverTime(): ServerTime;
  /** Hears what the event stream carries whole, in every tab, until the result is called. */
  hearUrgent(listener: (doc: UrgentDoc) => void): () => void;
  /** A module's own part of the device, opened at the first call and shared from then on. */
  service<T>(open: OpenService<T>): T;
  settings: Live<AppSettings | null>;
  api: ApiClient;
  accounts: Accounts;
  feeds: Feeds;
  outbox: Outbox;
  photos: Photos;
  location: Location;
  notifications: Notifications;
  keeping: Keeping;
  status: Live<SyncStatus>;
  /** The town's own map. Loads on first subscription, and is then kept for use offline. */
  basemap: Live<Basemap | null>;
  /** Set when a new release is waiting. Calling it reloads, once drafts are stored. */
  update: Live<(() => void) | null>;
  /** The demo's stand-in for a lost signal. It lasts until a reload. */
  outage: Live<boolean> & { set(isOn: boolean): void };
  /** Sends and pulls now, whatever the back-off. */
  syncNow(): Promise<void>;
}
