import type { LocalNotification } from '../../domain/push/push';
import type { PushAddress, PushOffer } from '../../domain/push/subscription';

/** `needs-home-screen`: Safari on an iPhone or iPad, which notifies only for installed web apps. */
export type PushPermission = 'unsupported' | 'needs-home-screen' | 'prompt' | 'granted' | 'denied';

/** The system's notifications and its push service: a browser's, or a native app's. */
export interface PushDriver {
  /** Never shows a prompt. */
  permission(): Promise<PushPermission>;
  /** Shows the system's prompt, where it has not been answered. */
  askPermission(): Promise<PushPermission>;
  /**
   * This device's address, made where it has none or its own no longer suits the offer. Safe to
   * repeat. Called only with permission, and rejects where the push service cannot be reached.
   */
  subscribe(offer: PushOffer): Promise<PushAddress>;
  unsubscribe(): Promise<void>;
  /** Calls the listener whenever the address or the permission may have changed by itself. */
  onChange(listener: () => void): void;
  /** Makes no request: whether it is called can depend on the position. */
  show(notification: LocalNotification): Promise<void>;
  clear(tag: string): Promise<void>;
}
