import { typeNameOf, type Identified } from '../../domain/records/records';
import type { Row } from './stored-feed';

/** A feed's documents in memory. */
export interface Documents {
  get(key: string): Identified | undefined;
  /** The same array until a document of that type changes. */
  list(typeName: string): readonly Identified[];
  rows(): Row[];
  apply(rows: readonly Row[]): void;
}

export function documents(initial: readonly Row[] = []): Documents {
  const byKey = new Map<string, Identified>();
  const lists = new Map<string, Identified[]>();

  function apply(rows: readonly Row[]): void {
    for (const [key, data] of rows) {
      if (data) byKey.set(key, data);
      else byKey.delete(key);
      if (lists.size > 0) lists.delete(typeNameOf(key));
    }
  }

  function list(typeName: string): Identified[] {
    const known = lists.get(typeName);
    if (known) return known;

    const prefix = `${typeName}:`;
    const found: Identified[] = [];
    byKey.forEach((data, key) => key.startsWith(prefix) && found.push(data));
    lists.set(typeName, found);
    return found;
  }

  apply(initial);
  return { get: (key) => byKey.get(key), list, rows: () => [...byKey], apply };
}
