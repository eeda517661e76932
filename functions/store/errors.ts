/** The embedded store admits one process at a time, and another one has it. */
export class StoreInUseError extends Error {
  constructor(dataDir: string) {
    super(`The data folder ${dataDir} is in use by another Hereabouts process.`);
    this.name = 'StoreInUseError';
  }
}

/** One line about a request to CouchDB that failed. It holds no credentials, nor does any field. */
export class CouchError extends Error {
  /** The HTTP status, where an answer came. */
  readonly couchStatus: number | undefined;

  constructor(message: string, couchStatus?: number) {
    super(message);
    this.name = 'CouchError';
    this.couchStatus = couchStatus;
  }
}
