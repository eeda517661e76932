/** The part of `leveldown` 6 that the embedded store uses. It ships no types. */
declare module 'leveldown' {
  export type Callback<T = void> = (error: Error | null | undefined, value: T) => void;

  export interface Bounds {
    gt?: string;
    gte?: string;
    lt?: string;
    reverse?: boolean;
    limit?: number;
  }

  export interface LevelIterator {
    next(callback: (error: Error | undefined, key?: string, value?: string) => void): void;
    end(callback: Callback): void;
  }

  export interface LevelDown {
    open(callback: Callback): void;
    close(callback: Callback): void;
    put(key: string, value: string, options: { sync: boolean }, callback: Callback): void;
    del(key: string, callback: Callback): void;
    batch(
      operations: { type: 'put' | 'del'; key: string }[],
      options: object,
      callback: Callback,
    ): void;
    compactRange(first: string, last: string, callback: Callback): void;
    get(key: string, options: object, callback: Callback<string | undefined>): void;
    getMany<T extends string | Buffer>(
      keys: string[],
      options: { asBuffer: boolean },
      callback: Callback<(T | undefined)[]>,
    ): void;
    iterator(
      options: Bounds & { keyAsBuffer: false; valueAsBuffer: false; highWaterMark: number },
    ): LevelIterator;
  }

  export default function leveldown(folder: string): LevelDown;
}
