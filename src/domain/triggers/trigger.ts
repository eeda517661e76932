import type { Fix } from '../cases/evidence-policy';
import type { Area } from '../geo/area';

/** An area and a time window, evaluated on the device. Whoever lists triggers picks the audience. */
export interface Trigger {
  id: string;
  /** It fires once for each version. */
  version: number;
  area: Area;
  /** By the server's clock. */
  startsAt: number;
  endsAt: number;
  /** What a fix counts as when its circle of accuracy lies across the edge. */
  inDoubt: 'inside' | 'outside';
}

/** `at` is when it was last known to be true, by the device's clock. */
export type TimedFix = Fix & { at: number };

/** Where a fix, with its whole circle of accuracy, lies. */
export type Placement = 'inside' | 'in-doubt' | 'outside';

/** What the engine knows of earlier fixes. Plain data, to be stored across restarts. */
export type TriggerMemory = Record<
  string,
  {
    firedVersion: number;
    isInside: boolean;
    keptUntil: number;
    /** The accuracy of the fix that brought the phone back in, after it had left. */
    doubtMeters?: number;
  }
>;
