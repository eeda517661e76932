import type { Fix } from '../cases/evidence-policy';
import type { Placement } from '../triggers/trigger';
import type { Area } from './area';
import { besideEdges, edgeDistanceMeters } from './edges';
import { holds, patchesOf, type Patch } from './patch';
import { offsetBy, type Position } from './position';

/** A fix that does not say how good it is counts as one from a mobile mast. */
const UNKNOWN_ACCURACY_METERS = 2_000;
const RIM_POINTS = 16;

/** Where the fix lies with its whole circle of accuracy. One that is nowhere on earth is in doubt. */
export function placementIn(area: Area, fix: Fix): Placement {
  if (!isOnEarth(fix)) return 'in-doubt';

  const patches = patchesOf(area);
  const radiusMeters = accuracyOf(fix);
  if (!touches(patches, fix, radiusMeters)) return 'outside';
  return covers(patches, fix, radiusMeters) ? 'inside' : 'in-doubt';
}

export function isOnEarth({ lat, lon }: Position): boolean {
  return Number.isFinite(lat) && Math.abs(lat) <= 90 && Number.isFinite(lon);
}

export function accuracyOf({ accuracyMeters }: Fix): number {
  const isKnown = Number.isFinite(accuracyMeters) && accuracyMeters >= 0;
  return isKnown ? accuracyMeters : UNKNOWN_ACCURACY_METERS;
}

/** Whether any of the circle lies in the patches. */
export function touches(patches: readonly Patch[], centre: Position, meters: number): boolean {
  return patches.some((patch) => holds(patch, centre) || hasEdgeWithin(patch, centre, meters));
}

/** Whether all of the circle lies in the patches. */
export function covers(patches: readonly Patch[], centre: Position, meters: number): boolean {
  const holding = patches.filter((patch) => holds(patch, centre));
  if (holding.length === 0) return false;
  if (holding.some((patch) => !hasEdgeWithin(patch, centre, meters))) return true;

  const near = patches.filter((patch) => touches([patch], centre, meters));
  return near.length > 1 && coverTogether(near, centre, meters);
}

function hasEdgeWithin(patch: Patch, centre: Position, meters: number): boolean {
  return meters > 0 && edgeDistanceMeters(patch, centre, meters) < meters;
}

/**
 * An edge with the area on both sides is no edge: a border between two zones, an overlap, or the
 * cut along the 180th meridian. A gap is looked for on the circle's rim and beside each edge.
 */
function coverTogether(patches: readonly Patch[], centre: Position, meters: number): boolean {
  const isCovered = (place: Position) => patches.some((patch) => holds(patch, place));
  const rim = Array.from({ length: RIM_POINTS }, (_, index) => {
    const angle = (2 * Math.PI * (index + 0.5)) / RIM_POINTS;
    return offsetBy(centre, meters * Math.cos(angle), meters * Math.sin(angle));
  });
  return (
    rim.every(isCovered) &&
    patches.every((patch) => besideEdges(patch, centre, meters).every(isCovered))
  );
}
