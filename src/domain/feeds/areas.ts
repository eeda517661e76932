import { grid } from '../geo/grid';
import type { Bounds } from '../geo/position';
import { recordType } from '../records/records';

/** A cell that has a public feed. Its id is the cell's name. */
export interface Area {
  id: string;
  /** The zone or street of its first case, for a person who chooses areas to keep. */
  name: string;
}

export const AREAS = recordType<Area>('area');

export const AREA_GRID = /* @__PURE__ */ grid(5_000);

/** Every area is a database, so cases in further cells share one feed. */
export const MAX_AREAS = 300;
export const OVERFLOW_AREA = 'elsewhere';

/** An entry of `GET /api/areas`. */
export interface AreaSummary extends Area {
  feed: string;
  bounds: Bounds;
  caseCount: number;
}

export function areaBounds(id: string): Bounds {
  return id === OVERFLOW_AREA ? [-180, -90, 180, 90] : AREA_GRID.boundsOf(id);
}
