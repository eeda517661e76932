import type { Fix } from '../../domain/cases/evidence-policy';
import type { Battery, Precision } from '../../domain/triggers/location-plan';
import type { TimedFix } from '../../domain/triggers/trigger';
import type { Live, LocationNeed } from '../device';
import type { Cell } from '../live';
import type { PagePlatform } from '../platform';
import type { Gps, Permission } from './gps';

/** What the location service's first part shares with the part that loads later. */
export interface LocationParts {
  platform: PagePlatform;
  signal: AbortSignal;
  gps: Gps;
  battery: Live<Battery | null>;
  needs: Live<readonly LocationNeed[]>;
  simulated: Live<Fix | null>;
  /** The last fix that a screen's own watch found. */
  onScreen: Live<TimedFix | null>;
  /** The system's, whatever the demo simulates. */
  permission: Cell<Permission>;
  lastFix: Cell<TimedFix | null>;
  /** What the needs have the GPS do now. */
  precision: Cell<Precision | null>;
}
