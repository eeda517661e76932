import type { Decision } from '../../../src/domain/actions/decision';
import { aboutKey } from '../../../src/domain/audit/describe-entry';
import type { Deed, Thing } from '../../../src/domain/audit/entry';
import {
  fieldsBetween,
  hasLikeness,
  likenessAfter,
  type Likeness,
} from '../../../src/domain/audit/likeness';
import type { Database, Doc } from '../../store/store';

type LikenessDoc = Likeness & Doc;

export interface Likenesses {
  /** Gives the deed with its things' names and its fields. Decisions come in order. */
  takeIn(deed: Deed, decision: Decision): Deed;
  /** Resolves to false where another writer came first. */
  save(): Promise<boolean>;
}

/** Loads all that these deeds and decisions need. */
export async function openLikenesses(
  database: Database,
  done: readonly { deed: Deed; decision: Decision }[],
): Promise<Likenesses> {
  const mentioned = done.flatMap(({ deed: { thing, others = [] }, decision }) => [
    ...(thing ? [thing, ...others] : []).map(aboutKey),
    ...decision.changes.map(({ key }) => key),
  ]);
  const keys = [...new Set(mentioned.filter(hasLikeness))];
  const stored = await database.getMany<Likeness>(keys.map(docIdOf));
  const known = new Map<string, LikenessDoc | undefined>(keys.map((key, at) => [key, stored[at]]));
  const changed = new Map<string, LikenessDoc>();

  const named = (thing: Thing): Thing => ({ ...thing, name: known.get(aboutKey(thing))?.name });

  return {
    takeIn(deed, { changes, serial }) {
      const edits: string[][] = [];
      for (const change of changes.filter(({ key }) => hasLikeness(key))) {
        const before = known.get(change.key);
        if (before && before.serial >= serial) continue;

        const after = likenessAfter(before, change, serial);
        const doc = { _id: docIdOf(change.key), _rev: before?._rev, v: 1, ...after };
        known.set(change.key, doc);
        changed.set(change.key, doc);
        edits.push(fieldsBetween(before, after));
      }

      const isEdit = edits.length > 0 && deed.choice !== 'added' && /\.save/.test(deed.kind);
      return {
        ...deed,
        thing: deed.thing && named(deed.thing),
        others: deed.others?.map(named),
        fields: isEdit ? edits.flat() : deed.fields,
      };
    },

    async save() {
      if (changed.size === 0) return true;
      const results = await database.write([...changed.values()], { flush: true });
      return results.every(({ conflict }) => !conflict);
    },
  };
}

function docIdOf(recordKey: string): string {
  return `likeness:${recordKey}`;
}
