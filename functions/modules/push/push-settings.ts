import type { KeyObject } from 'node:crypto';

export interface PushSettings {
  /** Origins of Web Push services that the operator allows, besides the known ones. */
  allowedOrigins: readonly string[];
  /** A `mailto:` or `https:` address at which push services can reach the operator. */
  contact: string;
  fcm: FcmSettings | null;
  apns: ApnsSettings | null;
}

export interface FcmSettings {
  url: string;
  projectId: string;
  clientEmail: string;
  tokenUrl: string;
  key: KeyObject;
}

export interface ApnsSettings {
  url: string;
  teamId: string;
  keyId: string;
  bundleId: string;
  key: KeyObject;
}
