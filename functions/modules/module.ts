import type { ActionKind } from '../../src/domain/actions/action-kind';
import type { Publication } from '../../src/domain/feeds/feed-doc';
import type { Holding } from '../../src/domain/personal-data/holding';
import type { Identified, Records, RecordType } from '../../src/domain/records/records';
import type { Category } from '../../src/domain/town/category';
import type { Api } from './api';
import type { Mailer } from './mail/mailer';
import type { Notifier } from './push/notifier';
import type { Services } from './services';

export interface PublishContext {
  records: Records;
  /** The entry ids of the actions that are being published now. Only these give notices. */
  causes: ReadonlySet<string>;
}

/** A pure function from a record to all that the feeds should hold of it. */
export interface Publisher<T extends Identified = Identified> {
  type: RecordType<T>;
  publish(record: T, context: PublishContext): Publication[];
  /** For a type whose records can be removed. */
  withdraw?(id: string): Publication[];
}

/** Runs in the one process that holds the workers' lease, until the signal. It must not throw. */
export type Job = (services: Services, signal: AbortSignal) => Promise<void>;

/** What a module keeps of a person outside the records. */
export interface Belongings {
  /** Of its part of a download, marked with `message`. */
  heading: string;
  /** It is for programs, and left out of the download's page for reading. */
  isTechnical?: true;
  list(services: Services, accountId: string): Promise<object[]>;
  files?(services: Services, accountId: string): AsyncIterable<{ name: string; bytes: Uint8Array }>;
  /** It may be repeated. Without it, they name nobody once the account has gone. */
  erase?(services: Services, accountId: string): Promise<void>;
}

/** A module's server side. */
export interface ServerModule {
  kinds: readonly ActionKind[];
  publishers: readonly Publisher[];
  notifiers?: readonly Notifier[];
  mailers?: readonly Mailer[];
  jobs?: readonly Job[];
  /** Its types of record that hold something of people. */
  holdings?: readonly Holding[];
  belongings?: readonly Belongings[];
  /** What a new town starts with. */
  categories?: readonly Category[];
  addRoutes?(api: Api, services: Services): void;
}
