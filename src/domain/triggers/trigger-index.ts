import Flatbush from 'flatbush';
import type { Fix } from '../cases/evidence-policy';
import { edgeDistanceMeters } from '../geo/edges';
import { boxAround, patchesOf, type Patch } from '../geo/patch';
import { accuracyOf, isOnEarth } from '../geo/placement';
import type { Position } from '../geo/position';
import type { Trigger } from './trigger';

/** The nearest edge is looked for within each of these in turn. */
const REACHES_METERS = [250, 2_000, 15_000, 100_000];

export interface TriggerIndex {
  /** The newest version of each. */
  triggers: ReadonlyMap<string, Trigger>;
  /** Every polygon and circle, in the order of their triggers and of the tree's ids. */
  entries: readonly { trigger: Trigger; patch: Patch }[];
  tree: Flatbush | null;
}

export function indexTriggers(listed: readonly Trigger[]): TriggerIndex {
  const triggers = new Map<string, Trigger>();
  for (const trigger of listed) {
    const rival = triggers.get(trigger.id);
    if (!rival || rival.version < trigger.version) triggers.set(trigger.id, trigger);
  }

  const entries = [...triggers.values()].flatMap((trigger) =>
    patchesOf(trigger.area)
      // One NaN would spoil the tree for every other trigger.
      .filter(({ box }) => box.every(Number.isFinite))
      .map((patch) => ({ trigger, patch })),
  );
  if (entries.length === 0) return { triggers, entries, tree: null };

  const tree = new Flatbush(entries.length);
  for (const { patch } of entries) tree.add(...patch.box);
  tree.finish();
  return { triggers, entries, tree };
}

/** The triggers that may lie within reach, in their listed order, with the patches that may. */
export function triggersNear(
  { entries, tree }: TriggerIndex,
  position: Position,
  reachMeters: number,
): { trigger: Trigger; patches: Patch[] }[] {
  if (!tree) return [];

  const [west, south, east, north] = boxAround(position, reachMeters);
  let found = tree.search(west, south, east, north);
  if (west + 360 <= tree.maxX)
    found = found.concat(tree.search(west + 360, south, east + 360, north));
  if (east - 360 >= tree.minX)
    found = found.concat(tree.search(west - 360, south, east - 360, north));
  if (found.length > 1) found.sort((a, b) => a - b);

  const near: { trigger: Trigger; patches: Patch[] }[] = [];
  found.forEach((id, place) => {
    const entry = entries[id];
    if (!entry || id === found[place - 1]) return;
    const last = near[near.length - 1];
    if (last?.trigger === entry.trigger) last.patches.push(entry.patch);
    else near.push({ trigger: entry.trigger, patches: [entry.patch] });
  });
  return near;
}

/**
 * How far the phone must at least move to cross an edge, inwards or outwards, allowing for the
 * fix's accuracy. It looks no farther than 100 km, and takes no account of time windows.
 */
export function marginMeters(index: TriggerIndex, fix: Fix): number {
  if (!index.tree) return Infinity;
  if (!isOnEarth(fix)) return 0;

  let least = 0;
  for (const reachMeters of REACHES_METERS) {
    least = triggersNear(index, fix, reachMeters)
      .flatMap(({ patches }) => patches)
      .reduce((meters, patch) => edgeDistanceMeters(patch, fix, meters), reachMeters);
    if (least < reachMeters) break;
  }
  return Math.max(0, least - accuracyOf(fix));
}
