/** The embedded store admits one process at a time, and another one has it. */
export class StoreInUseError extends Error {
  constructor(dataDir: string) {
    super(`The data folder ${dataDir} is in use by another Hereabouts process.`);
    this.name = 'StoreInUseError';
  }
}
