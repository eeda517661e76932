/**
 * A native app and its background runner share no storage, so each judges alerts over a copy of
 * its own. Merging two copies forgets nothing that has sounded, in any order and however often.
 */
import type { Actor } from '../../domain/accounts/roles';
import { holdAlerts, type HeldAlert } from '../../domain/alerts/held';
import { isConcerned, type WarnMemory } from '../../domain/alerts/warn';
import { mayReadFeed } from '../../domain/feeds/feed-names';
import type { TriggerMemory } from '../../domain/triggers/trigger';
import type { Platform } from '../platform';
import { HELD_KEY, readTold, TOLD_KEY, type Pending, type Told } from './alert-state';

export interface Heard extends Told {
  held: readonly HeldAlert[];
}

type ToldPart = WarnMemory['told'][string];

/** Within a version, what a person has been told only ever moves along this list. */
const WARNED_ORDER: readonly ToldPart['warned'][] = ['no', 'in-doubt', 'needlessly', 'inside'];

export async function readHeard(platform: Platform): Promise<Heard> {
  const held = (await platform.shelf.read<HeldAlert[]>(HELD_KEY)) ?? [];
  return { held, ...(await readTold(platform)) };
}

export async function writeHeard({ shelf }: Platform, { held, ...told }: Heard): Promise<void> {
  await shelf.write(HELD_KEY, held);
  await shelf.write(TOLD_KEY, told);
}

/** Drops what the reader may not see, and what had lapsed by `serverTime`. */
export function mergeHeard(
  own: Heard,
  other: Heard,
  reader: Actor | null,
  serverTime: number,
): Heard {
  const isKept = ({ keptUntil }: { keptUntil: number }): boolean => keptUntil > serverTime;
  const held = holdAlerts(own.held, other.held, { earliest: serverTime, latest: serverTime });

  return {
    held: held.filter(({ feed }) => mayReadFeed(reader, feed)),
    memory: {
      triggers: merged(own.memory.triggers, other.memory.triggers, laterTrigger, isKept),
      told: merged(own.memory.told, other.memory.told, laterTold, isKept),
    },
    pending: merged(
      unacknowledged(own, other),
      unacknowledged(other, own),
      (ours, theirs, id) => (isAhead(other, own, id) ? asOne(theirs, ours) : asOne(ours, theirs)),
      () => true,
    ),
  };
}

function merged<T>(
  own: Record<string, T>,
  other: Record<string, T>,
  choose: (ours: T, theirs: T, key: string) => T,
  isKept: (value: T) => boolean,
): Record<string, T> {
  const all = { ...own };
  for (const [key, theirs] of Object.entries(other)) {
    const ours = own[key];
    all[key] = ours === undefined ? theirs : choose(ours, theirs, key);
  }
  return Object.fromEntries(Object.entries(all).filter(([, value]) => isKept(value)));
}

function laterTrigger(
  ours: TriggerMemory[string],
  theirs: TriggerMemory[string],
): TriggerMemory[string] {
  return theirs.firedVersion > ours.firedVersion ? theirs : ours;
}

function laterTold(ours: ToldPart, theirs: ToldPart): ToldPart {
  return {
    ...(progressOf(theirs) > progressOf(ours) ? theirs : ours),
    wasConcerned: ours.wasConcerned || theirs.wasConcerned,
    keptUntil: Math.max(ours.keptUntil, theirs.keptUntil),
  };
}

function progressOf({ version, hasStarted, warned }: ToldPart): number {
  return (version * 2 + Number(hasStarted)) * WARNED_ORDER.length + WARNED_ORDER.indexOf(warned);
}

/** Whether one side has had news of an alert that the other has not. */
function isAhead(side: Heard, other: Heard, alertId: string): boolean {
  return Object.entries(side.memory.told).some(([key, told]) => {
    if (!key.startsWith(`${alertId}/`) || !isConcerned(told)) return false;
    const theirs = other.memory.told[key];
    if (!theirs || (told.wasConcerned && !theirs.wasConcerned)) return true;
    return progressOf(told) > progressOf(theirs);
  });
}

/** News that the other side has had too, and no longer holds, was acknowledged there. */
function unacknowledged(side: Heard, other: Heard): Told['pending'] {
  return Object.fromEntries(
    Object.entries(side.pending).filter(([id]) => other.pending[id] || isAhead(side, other, id)),
  );
}

function asOne(leading: Pending, other: Pending): Pending {
  if (leading.raisedAt !== other.raisedAt) return leading;
  return {
    ...leading,
    isShown: leading.isShown || other.isShown,
    isNotified: leading.isNotified || other.isNotified,
    ...(other.isBanner && { isBanner: true }),
  };
}
