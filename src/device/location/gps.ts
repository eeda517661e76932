import type { Fix } from '../../domain/cases/evidence-policy';

export interface Reading extends Fix {
  /** By the phone's clock on some systems, and by the satellites' on others. */
  timestamp: number;
}

export type GpsEvent = Reading | 'denied' | 'unavailable' | 'timeout';

export interface Gps {
  /** Asks for new readings only, until the function that it returns is called. */
  watch(onEvent: (event: GpsEvent) => void): () => void;
  isGranted(): Promise<boolean>;
}
