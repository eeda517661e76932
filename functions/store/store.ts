/** The one interface behind which CouchDB and the embedded store look the same. */

export interface Doc {
  _id: string;
  _rev?: string;
  _deleted?: boolean;
}

/** A document as it was read: `T` with its id and revision. */
export type Stored<T> = T & { _id: string; _rev: string };

export type WriteResult =
  { id: string; rev: string; conflict?: never } | { id: string; conflict: true };

export interface WriteOptions {
  /** Resolve only once the write, and every earlier one to this database, is on disk. */
  flush?: boolean;
}

export interface Range {
  prefix: string;
  /** Start behind this id (before it, when descending). */
  after?: string;
  limit?: number;
  descending?: boolean;
}

export interface Change<T> {
  /** Opaque. Sequences may repeat or rewind, so never compare two. */
  seq: string;
  id: string;
  rev: string;
  /** Absent where the document was deleted. */
  doc?: Stored<T>;
}

export interface ChangesPage<T> {
  changes: Change<T>[];
  lastSeq: string;
}

/** A revision with its ancestry, as the replication protocol sends it. May be a tombstone. */
export type Revision = Doc & { _rev: string; _revisions: { start: number; ids: string[] } };

export interface StoredFile {
  contentType: string;
  bytes: Buffer;
}

/** The sequence before any change. */
export const BEGINNING = '0';

/** Design documents never show in `range` or `changes`. Deleted documents read as absent. */
export interface Database {
  get<T>(id: string): Promise<Stored<T> | undefined>;
  /** One result for each id, in order. */
  getMany<T>(ids: readonly string[]): Promise<(Stored<T> | undefined)[]>;
  /** Documents whose id starts with the prefix, in id order. */
  range<T>(range: Range): Promise<Stored<T>[]>;
  /**
   * One result for each document, in order. Not atomic. A stale or missing `_rev` is a conflict,
   * and any other failure throws. A deleted id can be written again without a `_rev`.
   */
  write<T extends Doc>(docs: readonly T[], options?: WriteOptions): Promise<WriteResult[]>;

  /** An empty page means that there is no more; a short one may not. */
  changes<T>(options: { since: string; limit: number }): Promise<ChangesPage<T>>;
  /** Resolves when there may be a change after `since`, or when the signal aborts. */
  waitForChange(since: string, signal: AbortSignal): Promise<void>;
  info(): Promise<{ docCount: number; lastSeq: string }>;
  /** The current revision of each id, tombstones included. */
  revisions(ids: readonly string[]): Promise<(Revision | undefined)[]>;

  /** A named value outside `changes`, without history, for checkpoints. The last write wins. */
  readState<T>(name: string): Promise<T | undefined>;
  writeState(name: string, value: unknown, options?: WriteOptions): Promise<void>;

  /** Stores a document with a file attached. Deleting the document frees the file. */
  writeFile<T extends Doc>(doc: T, file: StoredFile, options?: WriteOptions): Promise<WriteResult>;
  readFile(id: string): Promise<StoredFile | undefined>;

  /** Clears replaced and deleted data out of its files. CouchDB goes on with it afterwards. */
  compact(): Promise<void>;
}

export interface Store {
  /** True where no other process can have this store open. */
  readonly isExclusive: boolean;
  /** Opens a database, creating and setting it up where it is missing. Cheap to repeat. */
  open(name: string): Promise<Database>;
  /** Opens a database only if it exists, so that a stranger's request creates nothing. */
  find(name: string): Promise<Database | undefined>;
  list(): Promise<string[]>;
  close(): Promise<void>;
}
