import type { Fix } from '../../domain/cases/evidence-policy';
import type { Precision } from '../../domain/triggers/location-plan';

export interface Reading extends Fix {
  /** By the phone's clock on some systems, and by the satellites' on others. */
  timestamp: number;
}

export type GpsEvent = Reading | 'denied' | 'unavailable' | 'timeout';

export type Permission = 'granted' | 'denied' | 'prompt';

export interface WatchOptions {
  precision: Precision;
  /** The watch is to go on, and keep the app awake, once the page is hidden. */
  inBackground: boolean;
}

export interface Gps {
  /**
   * Asks for new readings only, until the function that it returns is called. There is one watch
   * at a time. To ask again or to change the options, it is stopped and at once started anew.
   * No event comes before `watch` has returned.
   */
  watch(onEvent: (event: GpsEvent) => void, options: WatchOptions): () => void;
  isGranted(): Promise<boolean>;
  /** Tells of a permission that is denied already, and of each change that the system announces. */
  followPermission?(listener: (permission: Permission) => void): void;
  /** What a watch reports is where the phone is now, whatever its stamp, unless it is passive. */
  answersAfresh?: boolean;
}
