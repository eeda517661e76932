/**
 * All that the runner offers besides the language itself. It is QuickJS on Android and
 * JavaScriptCore on iOS: no DOM, IndexedDB, URL, `performance` or, on Android, `Intl`.
 */

export interface RunnerResponse {
  ok: boolean;
  text(): Promise<string>;
}

export interface RunnerApi {
  addEventListener(
    event: string,
    listener: (
      resolve: (result: { json: string }) => void,
      reject: (error: unknown) => void,
      details?: { json?: string },
    ) => void,
  ): void;
  /** On Android the method must be given, and every status but 2xx rejects. It never times out. */
  fetch(
    url: string,
    options: { method: string; headers: Record<string, string>; body?: string },
  ): Promise<RunnerResponse>;
  CapacitorKV: {
    get(key: string): { value?: string | null } | null;
    set(key: string, value: string): void;
  };
  CapacitorGeolocation: {
    /** The system's last known position, with no word of its age. Throws without permission. */
    getCurrentPosition(): Coordinates | null | Promise<Coordinates | null>;
  };
  CapacitorNotifications: {
    schedule(notifications: ScheduledNotification[]): void;
  };
}

interface Coordinates {
  latitude: number;
  longitude: number;
  accuracy: number;
}

interface ScheduledNotification {
  id: number;
  title: string;
  body: string;
  scheduleAt: Date;
  sound?: string;
  threadIdentifier: string;
  /** The only text that comes back to the app with a tap. */
  actionTypeId: string;
}
