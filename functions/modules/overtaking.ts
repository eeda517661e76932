/**
 * Some actions are urgent by what they say, such as a report in an urgent category. Anyone can send
 * those, so they overtake on a ration. Beyond it they wait their turn: nothing is refused, and an
 * alert is never behind more than a minute's ration.
 */
import { logId, type Action } from '../../src/domain/actions/action';
import type { ActionKind } from '../../src/domain/actions/action-kind';
import { MINUTE_MS } from '../../src/domain/actions/clock';
import { photoId } from '../../src/domain/photos/photo';
import { citedPhotosSchema, confirmUpload } from '../../src/domain/photos/photo-actions';
import type { Records } from '../../src/domain/records/records';

export const RATIONS = {
  account: { count: 5, withinMs: 10 * MINUTE_MS },
  town: { count: 30, withinMs: MINUTE_MS },
};

interface Grant {
  authorId: string;
  at: number;
  photoIds: string[];
}

export interface Overtaking {
  /** Whether only the records can tell. */
  dependsOnRecords(action: Action): boolean;
  /** It has no effects, as `RecordCache.read` asks. */
  deserves(records: Records, action: Action): boolean;
  /** The action as it goes into the log, with `overtakes` if the rations allow. */
  marked(action: Action, isDeserving: boolean): Action;
}

export function createOvertaking(kinds: readonly ActionKind[]): Overtaking {
  const sometimesUrgent = kinds.filter((kind) => kind.isUrgentIn !== undefined);
  const grants = new Map<string, Grant>();

  const kindOf = ({ kind, author }: Action): ActionKind | undefined =>
    sometimesUrgent.find(({ name, roles }) => name === kind && roles.includes(author.role));

  function grant({ id, author, payload, arrivedAt: now }: Action): boolean {
    for (const [key, { at }] of grants) {
      if (Math.abs(now - at) >= RATIONS.account.withinMs) grants.delete(key);
    }
    // A device sends an action again until it has the receipt. Only the first copy is logged.
    if (grants.has(logId(author.id, id))) return false;

    const recent = [...grants.values()];
    const ofAccount = recent.filter(({ authorId }) => authorId === author.id);
    const ofTown = recent.filter(({ at }) => now - at < RATIONS.town.withinMs);
    if (ofAccount.length >= RATIONS.account.count || ofTown.length >= RATIONS.town.count)
      return false;

    const photos = citedPhotosSchema.safeParse(fieldOf(payload, 'photos')).data ?? [];
    const photoIds = photos.map(({ hash }) => photoId(author.id, hash));
    grants.set(logId(author.id, id), { authorId: author.id, at: now, photoIds });
    return true;
  }

  /** An action may wait for its photos, so the news of their arrival must overtake too. Once. */
  function bringsAwaitedPhoto({ kind, payload }: Action): boolean {
    if (kind !== confirmUpload.name) return false;
    const id = String(fieldOf(payload, 'photoId'));
    const waiting = [...grants.values()].filter(({ photoIds }) => photoIds.includes(id));
    for (const each of waiting) each.photoIds = each.photoIds.filter((other) => other !== id);
    return waiting.length > 0;
  }

  return {
    dependsOnRecords: (action) => kindOf(action) !== undefined,
    deserves: (records, action) => kindOf(action)?.isUrgentIn?.(records, action.payload) ?? false,
    marked(action, isDeserving) {
      const overtakes = isDeserving ? grant(action) : bringsAwaitedPhoto(action);
      return overtakes ? { ...action, overtakes } : action;
    },
  };
}

function fieldOf(payload: unknown, name: string): unknown {
  return (Object(payload) as Record<string, unknown>)[name];
}
