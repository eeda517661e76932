import { DAY_MS } from '../actions/clock';
import type { ServerTime } from '../actions/server-time';
import type { Fix } from '../cases/evidence-policy';
import type { Patch } from '../geo/patch';
import { accuracyOf, covers, isOnEarth, touches } from '../geo/placement';
import type { Trigger, TriggerMemory } from './trigger';
import { triggersNear, type TriggerIndex } from './trigger-index';

/** Whoever is inside stays so until their whole circle of accuracy is this far out. */
const HYSTERESIS_METERS = 15;
/** The most that an earlier, vaguer fix adds to that. */
const MOST_DOUBT_METERS = 60;
const KEPT_AFTER_END_MS = 7 * DAY_MS;

type Remembered = TriggerMemory[string];
/** `null` forgets the trigger. */
type Change = [id: string, entry: Remembered | null];

export interface TriggerStep {
  /** The same object as before, unless something changed. */
  memory: TriggerMemory;
  fired: Trigger[];
  inside: Trigger[];
}

/** Says what a fix fires: each trigger once a version, and never an older version after a newer. */
export function stepTriggers(
  index: TriggerIndex,
  memory: TriggerMemory,
  { fix, time }: { fix: Fix; time: ServerTime },
): TriggerStep {
  if (!isOnEarth(fix)) return { memory, fired: [], inside: lastInside(index, memory, time) };

  const fired: Trigger[] = [];
  const inside: Trigger[] = [];
  const changes: Change[] = [];

  for (const { trigger, patches } of triggersNear(index, fix, reachMeters(memory, fix))) {
    const before = recall(memory, trigger.id);
    if (!isInWindow(trigger, time) || !countsAsInside(trigger, patches, fix, before)) continue;

    inside.push(trigger);
    const isNew = !before || trigger.version > before.firedVersion;
    if (isNew) fired.push(trigger);
    if (isNew || !before.isInside) changes.push([trigger.id, entered(trigger, fix, before)]);
  }

  for (const id in memory) {
    const before = memory[id];
    if (!before || changes.some(([changedId]) => changedId === id)) continue;

    const listed = index.triggers.get(id);
    const isInside = listed !== undefined && inside.includes(listed);
    const keptUntil = Math.max(before.keptUntil, listed ? keptUntilOf(listed) : 0);
    if (!listed && keptUntil < time.earliest) changes.push([id, null]);
    else if (isInside !== before.isInside || keptUntil !== before.keptUntil) {
      changes.push([id, { ...before, isInside, keptUntil }]);
    }
  }

  return { memory: changes.length > 0 ? changed(memory, changes) : memory, fired, inside };
}

/** Only a trigger that the phone is in can count from beyond the circle of accuracy. */
function reachMeters(memory: TriggerMemory, fix: Fix): number {
  for (const id in memory) {
    if (memory[id]?.isInside)
      return Math.max(accuracyOf(fix), MOST_DOUBT_METERS) + HYSTERESIS_METERS;
  }
  return accuracyOf(fix);
}

function isInWindow({ startsAt, endsAt }: Trigger, time: ServerTime): boolean {
  return startsAt <= time.latest && endsAt > time.earliest;
}

function countsAsInside(
  trigger: Trigger,
  patches: Patch[],
  fix: Fix,
  before?: Remembered,
): boolean {
  const accuracyMeters = accuracyOf(fix);
  const isWary = trigger.inDoubt === 'inside';
  // A new version may have another area, so one that asks for certainty asks for it again.
  if (before?.isInside && (isWary || trigger.version <= before.firedVersion)) {
    const doubtMeters = Math.max(accuracyMeters, before.doubtMeters ?? 0);
    return touches(patches, fix, doubtMeters + HYSTERESIS_METERS);
  }
  return (isWary ? touches : covers)(patches, fix, accuracyMeters);
}

function entered(trigger: Trigger, fix: Fix, before?: Remembered): Remembered {
  if (!before || trigger.version > before.firedVersion) {
    return { firedVersion: trigger.version, isInside: true, keptUntil: keptUntilOf(trigger) };
  }
  // Sharp and vague fixes in turn would otherwise take someone beside the edge out and in again.
  const doubtMeters = Math.min(Math.ceil(accuracyOf(fix)), MOST_DOUBT_METERS);
  return { ...before, isInside: true, doubtMeters };
}

/** JSON has no Infinity. */
function keptUntilOf({ endsAt }: Trigger): number {
  return Math.min(endsAt + KEPT_AFTER_END_MS, Number.MAX_SAFE_INTEGER);
}

function lastInside(index: TriggerIndex, memory: TriggerMemory, time: ServerTime): Trigger[] {
  return [...index.triggers.values()].filter(
    (trigger) => recall(memory, trigger.id)?.isInside && isInWindow(trigger, time),
  );
}

/** An id may be any text, `constructor` included. */
function recall(memory: TriggerMemory, id: string): Remembered | undefined {
  return Object.prototype.hasOwnProperty.call(memory, id) ? memory[id] : undefined;
}

function changed(memory: TriggerMemory, changes: readonly Change[]): TriggerMemory {
  const next: TriggerMemory = Object.assign(Object.create(null), memory);
  for (const [id, entry] of changes) {
    if (entry) next[id] = entry;
    else Reflect.deleteProperty(next, id);
  }
  return next;
}
