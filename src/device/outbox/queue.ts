import type { Role } from '../../domain/accounts/roles';
import { FORMAT_VERSION, maxActionBytes, type DeviceAction } from '../../domain/actions/action';
import { Refused } from '../../domain/refusals/refusal';
import { readLastContact } from '../network/last-contact';
import type { Owner } from '../owner';
import { readOwnPhoto } from '../photos/own-photos';
import { photoHashesIn } from '../storage/keeping';
import { randomId } from '../storage/random-id';
import { isUnfinished, nextOrder, viewOf, type Entry } from './entry';
import { storageState } from './room';
import type { StoredOutbox } from './stored-outbox';

export interface Deed {
  kind: string;
  payload: unknown;
  subject?: string;
  after?: string;
  id?: string;
  role: Role;
  isUrgent?: boolean;
  isAnonymous?: boolean;
}

/** Resolves with the new action's id, once it is stored. */
export async function queueAction(
  owner: Owner,
  outbox: StoredOutbox,
  { kind, payload, subject, after, id = randomId(), role, isUrgent, isAnonymous }: Deed,
): Promise<string> {
  const action: DeviceAction = {
    id,
    kind,
    v: FORMAT_VERSION,
    createdAt: owner.platform.now(),
    payload,
    lastContact: await readLastContact(owner.platform),
  };
  const hashes = photoHashesIn(payload);
  const byteCount = textBytesOf(action, maxActionBytes(role)) + (await photoBytesOf(owner, hashes));

  await outbox.change((entries) => {
    if (entries.some((entry) => entry.action.id === id)) return entries;
    if (!isUrgent && storageState(entries, null) === 'full') throw new Refused('outbox_full');
    const lastOf = (wanted?: string): Entry | undefined =>
      wanted
        ? entries.findLast((each) => each.subject === wanted && isUnfinished(each))
        : undefined;
    const earlier = lastOf(subject) ?? lastOf(after);
    const entry: Entry = {
      v: FORMAT_VERSION,
      action: earlier ? { ...action, follows: earlier.action.id } : action,
      order: nextOrder(entries),
      subject,
      isUrgent,
      isAnonymous,
      byteCount,
      arePhotosConfirmed: hashes.length === 0,
    };
    return [...entries, entry];
  });
  return action.id;
}

/** What followed an unsent action follows that one's forerunner instead. */
export function discardAction(outbox: StoredOutbox, actionId: string): Promise<void> {
  return outbox.change((entries) => {
    const discarded = entries.find(({ action }) => action.id === actionId);
    if (!discarded) return entries;

    const rest = entries.filter((entry) => entry !== discarded);
    if (!isUnfinished(discarded)) return rest;
    if (viewOf(discarded).state !== 'waiting') throw new Refused('already_sent');

    const { follows } = discarded.action;
    return rest.map((entry) =>
      entry.action.follows === actionId
        ? { ...entry, action: { ...entry.action, follows } }
        : entry,
    );
  });
}

function textBytesOf(action: DeviceAction, maxBytes: number): number {
  const { length } = new TextEncoder().encode(JSON.stringify(action));
  if (length <= maxBytes) return length;
  throw new Refused('too_large', { limit: `${maxBytes / 1024} KB` });
}

async function photoBytesOf(owner: Owner, hashes: readonly string[]): Promise<number> {
  let sum = 0;
  for (const hash of hashes) {
    const bytes = await readOwnPhoto(owner, hash);
    if (!bytes) throw new Refused('photo_missing');
    sum += bytes.length;
  }
  return sum;
}
