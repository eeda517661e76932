import type { Logger } from 'pino';
import type { Actor } from '../../src/domain/accounts/roles';
import type { Action, DeviceAction, Receipt } from '../../src/domain/actions/action';
import type { ActionKind, PayloadOf } from '../../src/domain/actions/action-kind';
import type { Records } from '../../src/domain/records/records';
import type { Store } from '../store/store';
import type { Nudges } from './nudges';
import type { PushSettings } from './push/push-settings';
import type { Urgency } from './urgency';

export interface NativeAppSettings {
  /** The Android package, the iOS bundle id, and the scheme of the apps' own links. */
  appId: string;
  /** The SHA-256 fingerprints of the keys that sign the Android app. */
  androidCertificates: string[];
  appleTeamId: string | null;
}

export interface Settings {
  /** Where people reach the app, without a final slash. */
  publicUrl: string;
  isDemo: boolean;
  smtp: { url: string; from: string | undefined } | null;
  openId: {
    issuer: string;
    clientId: string;
    clientSecret: string | undefined;
    name: string;
  } | null;
  push: PushSettings;
  nativeApp: NativeAppSettings;
  /** Where subscribed feeds may be fetched though it is not public: `host` or `host:port`. */
  feedAllowedHosts: string[];
  /** `null` draws the town's own map everywhere. */
  tiles: { url: string; attribution: string } | null;
}

/** How an action is dated, named and chained, where the defaults (now, a random id) do not do. */
export type Envelope = Partial<
  Pick<DeviceAction, 'id' | 'createdAt' | 'follows'> & Pick<Action, 'sentAt' | 'arrivedAt'>
>;

/** The one way in. */
export interface ActionLog {
  /** Resolves once the actions are on disk. For each: was it new to the log? */
  append(actions: readonly Action[]): Promise<boolean[]>;
  /** The receipts of those that are decided, whether or not they are published yet. */
  receiptsOf(authorId: string, actionIds: readonly string[]): Promise<(Receipt | undefined)[]>;
  /** Appends one action and resolves with its published receipt, or throws its refusal. */
  perform<Kind extends ActionKind>(
    author: Actor,
    kind: Kind,
    payload: PayloadOf<Kind>,
    envelope?: Envelope,
    /** Ends the wait, for a job in a server that is stopping. */
    signal?: AbortSignal,
  ): Promise<Receipt>;
}

/** What routes, workers and commands are given. Nothing reaches for a global. */
export interface Services {
  store: Store;
  settings: Settings;
  log: Logger;
  /** Milliseconds since 1970. */
  now(): number;
  actions: ActionLog;
  nudges: Nudges;
  urgency: Urgency;
  /** Runs a pure function over the current records. It may be run more than once. */
  read<T>(query: (records: Records) => T): Promise<T>;
}
