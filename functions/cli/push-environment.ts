import { createPrivateKey, type KeyObject } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as z from 'zod';
import type { ApnsSettings, FcmSettings, PushSettings } from '../modules/push/push-settings';

const ORIGIN = 'expected an http:// or https:// address without a path';
const origin = z
  .url({ protocol: /^https?$/, error: ORIGIN })
  .refine((url) => URL.parse(url)?.href === `${URL.parse(url)?.origin}/`, ORIGIN)
  .transform((url) => new URL(url).origin);
const appleId = z.string().regex(/^[A-Z0-9]{10}$/, 'expected ten capital letters and digits');

export const PUSH_VARIABLES = {
  PUSH_SERVICES: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(origin))
    .default([]),
  PUSH_CONTACT: z
    .string()
    .regex(/^(mailto:[^\s@]+@\S+|https:\/\/\S+)$/, 'expected a mailto: or https:// address')
    .refine((url) => URL.canParse(url), 'expected a mailto: or https:// address')
    .optional(),
  FCM_SERVICE_ACCOUNT_FILE: z.string().optional(),
  FCM_URL: origin.default('https://fcm.googleapis.com'),
  APNS_KEY_FILE: z.string().optional(),
  APNS_KEY_ID: appleId.optional(),
  APNS_TEAM_ID: appleId.optional(),
  APNS_BUNDLE_ID: z
    .string()
    .regex(/^[A-Za-z0-9.-]+$/, "expected the app's bundle id")
    .optional(),
  APNS_URL: origin.default('https://api.push.apple.com'),
};

type Variables = z.infer<z.ZodObject<typeof PUSH_VARIABLES>> & { PUBLIC_URL?: string };

const serviceAccountSchema = z.object({
  project_id: z.string().min(1),
  client_email: z.string().min(1),
  private_key: z.string(),
  token_uri: z.url({ protocol: /^https?$/ }).default('https://oauth2.googleapis.com/token'),
});

/** Reads the key files. No error repeats anything that is in them. */
export function pushSettingsFrom(env: Variables): PushSettings {
  const { protocol, hostname, origin } = new URL(env.PUBLIC_URL ?? 'http://localhost');
  // Apple refuses a contact at localhost.
  const mailHost = /^[\w.-]+\.[a-z]+$/.test(hostname) ? hostname : 'example.org';
  const isPublic = protocol === 'https:' && mailHost === hostname;

  return {
    allowedOrigins: env.PUSH_SERVICES,
    contact: env.PUSH_CONTACT ?? (isPublic ? origin : `mailto:postmaster@${mailHost}`),
    fcm: fcmSettingsFrom(env),
    apns: apnsSettingsFrom(env),
  };
}

function fcmSettingsFrom({
  FCM_SERVICE_ACCOUNT_FILE: path,
  FCM_URL,
}: Variables): FcmSettings | null {
  if (!path) return null;
  const text = readKeyFile('FCM_SERVICE_ACCOUNT_FILE', path);
  const account = unlessThrown(() => serviceAccountSchema.parse(JSON.parse(text)));
  const key = account && privateKeyIn(account.private_key);
  if (!account || key?.asymmetricKeyType !== 'rsa') {
    throw new Error(
      "FCM_SERVICE_ACCOUNT_FILE is not valid: expected a service account's JSON key, with project_id, client_email and private_key.",
    );
  }

  const { project_id: projectId, client_email: clientEmail, token_uri: tokenUrl } = account;
  return { url: FCM_URL, projectId, clientEmail, tokenUrl, key };
}

function apnsSettingsFrom(env: Variables): ApnsSettings | null {
  const names = ['APNS_KEY_FILE', 'APNS_KEY_ID', 'APNS_TEAM_ID', 'APNS_BUNDLE_ID'] as const;
  if (names.every((name) => !env[name])) return null;

  const [path = '', keyId = '', teamId = '', bundleId = ''] = names.map((name) => {
    if (!env[name]) throw new Error(`${name} is missing: pushing through APNs needs it.`);
    return env[name];
  });
  const key = privateKeyIn(readKeyFile('APNS_KEY_FILE', path));
  if (key?.asymmetricKeyDetails?.namedCurve !== 'prime256v1') {
    throw new Error('APNS_KEY_FILE is not valid: expected the .p8 file of an APNs token key.');
  }
  return { url: env.APNS_URL, keyId, teamId, bundleId, key };
}

function readKeyFile(variable: string, path: string): string {
  try {
    // Trimming also takes off the byte order mark that some editors add.
    return readFileSync(path, 'utf8').trim();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Error(`${variable} names a file that cannot be read (${code}).`, { cause: error });
  }
}

function privateKeyIn(pem: string): KeyObject | null {
  return unlessThrown(() => createPrivateKey(pem));
}

function unlessThrown<T>(make: () => T): T | null {
  try {
    return make();
  } catch {
    return null;
  }
}
