import * as z from 'zod';
import { APP_ID_HINT, APP_ID_PATTERN, DEFAULT_APP_ID } from '../../src/domain/town/app-id';
import type { NativeAppSettings } from '../modules/services';
import { PUSH_VARIABLES } from './push-environment';

/** Android wants capitals with colons between, and tools print it either way. */
const fingerprint = z
  .string()
  .transform((text) => text.replaceAll(':', '').toUpperCase())
  .pipe(z.string().regex(/^[0-9A-F]{64}$/, 'expected SHA-256 fingerprints with commas between'))
  .transform((digits) => digits.replace(/(..)(?!$)/g, '$1:'));

export const NATIVE_VARIABLES = {
  NATIVE_APP_ID: z.string().regex(APP_ID_PATTERN, APP_ID_HINT).optional(),
  APPLE_TEAM_ID: PUSH_VARIABLES.APNS_TEAM_ID,
  ANDROID_CERT_SHA256: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(fingerprint))
    .default([]),
};

type Variables = z.infer<z.ZodObject<typeof NATIVE_VARIABLES>> & {
  APNS_BUNDLE_ID?: string;
  APNS_TEAM_ID?: string;
};

export function nativeAppSettingsFrom(env: Variables): NativeAppSettings {
  return {
    appId: env.NATIVE_APP_ID ?? env.APNS_BUNDLE_ID ?? DEFAULT_APP_ID,
    androidCertificates: env.ANDROID_CERT_SHA256,
    appleTeamId: env.APPLE_TEAM_ID ?? env.APNS_TEAM_ID ?? null,
  };
}
