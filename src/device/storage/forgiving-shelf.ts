import type { Shelf } from './shelf';

/** Keeps in memory what the disk will not take, for work that must go on when the disk is full. */
export function forgivingShelf(shelf: Shelf): Shelf {
  const unwritten = new Map<string, unknown>();
  return {
    ...shelf,
    read: async <T>(key: string) =>
      unwritten.has(key) ? (unwritten.get(key) as T) : shelf.read<T>(key),
    write: (key, value) =>
      shelf.write(key, value).then(
        () => void unwritten.delete(key),
        () => void unwritten.set(key, value),
      ),
  };
}
