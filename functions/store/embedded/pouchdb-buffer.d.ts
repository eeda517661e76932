/**
 * `@types/pouchdb` adds an outdated `slice` to the global `Buffer`, after which no buffer passes
 * for a `Uint8Array` anywhere in the project. This signature makes it pass again.
 */
declare global {
  interface Buffer {
    slice(start?: number, end?: number): Uint8Array<ArrayBuffer>;
  }
}

export {};
