import type { Position } from '../geo/position';
import type { Alert, AlertEvent, AlertPart } from './alert';

/** Home, school. It is kept on the device and never sent. */
export interface SavedPlace {
  id: string;
  name: string;
  position: Position;
}

/** An alert as it bears on one person. */
export interface Warning {
  alert: Alert;
  /** `unknown`: the device holds no recent fix, and none of its places is in the area. */
  where: 'here' | 'place' | 'unknown' | 'elsewhere';
  /** Those that apply there, the leading one first. Otherwise all that are for this person. */
  parts: AlertPart[];
  /** The names of the saved places that are in the area. */
  placeNames: string[];
  /** Whether the device holds a recent fix. Without one, the person may be in the area. */
  isLocated: boolean;
  timing: 'upcoming' | 'current' | 'may-have-ended';
  /** Of an all-clear, which must not be read as the end of every danger. */
  otherDanger?: OtherDanger;
}

/** Another alert in force, which bears on someone who is told that one is over. */
export interface OtherDanger {
  alertId: string;
  event: AlertEvent;
  where: Exclude<Warning['where'], 'elsewhere'>;
}

/**
 * `alarm`: the full-screen card, with the tone and the vibration. `notice`: an ordinary
 * notification. `quiet`: it is only listed, and its push makes no sound.
 */
export type Loudness = 'alarm' | 'notice' | 'quiet';
