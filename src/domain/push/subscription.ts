/** Where a push service delivers to one device. It says nothing of where the device is. */
export type PushAddress = WebAddress | { service: 'fcm' | 'apns'; token: string };

export interface WebAddress {
  service: 'web';
  endpoint: string;
  /** In base64url, as a browser gives them. */
  keys: { p256dh: string; auth: string };
}

export type PushService = PushAddress['service'];

/** What `GET /api/push` answers. */
export interface PushOffer {
  /** In base64url. */
  vapidPublicKey: string;
  /** Those that this server can send through. */
  services: PushService[];
}

/** The subject of the push that a person sends to their own device. It has no `data`. */
export const TEST_SUBJECT = 'test';
