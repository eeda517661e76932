import { parseArgs } from 'node:util';
import * as z from 'zod';
import { version } from '../../package.json';
import type { NativeBuild } from '../../src/device/native/native-build';
import { APP_ID_HINT, APP_ID_PATTERN, DEFAULT_APP_ID } from '../../src/domain/town/app-id';

export interface Town extends NativeBuild {
  name: string;
  version: string;
  buildNumber: number;
}

export const USAGE = `Usage: npm run native -- --server https://town.example [options]

  --server URL     the town's PUBLIC_URL
  --id ID          the apps' id in the stores (default: ${DEFAULT_APP_ID})
  --name NAME      the name under the icon (default: Hereabouts)
  --build NUMBER   must rise with each upload to a store (default: 1)`;

const FLAGS = {
  server: { type: 'string' },
  id: { type: 'string' },
  name: { type: 'string' },
  build: { type: 'string' },
} as const;

const optionsSchema = z.object({
  server: z
    .string("it is missing. Give the town's address, such as https://town.example")
    .transform((text) => URL.parse(text.trim()))
    .refine((url) => url?.protocol === 'https:', 'expected an https:// address')
    .refine(
      (url) => url?.href === `${url?.origin}/`,
      'expected an address without a path or a user',
    )
    .refine((url) => url?.host !== 'localhost', 'on a phone, https://localhost is the app itself')
    .transform((url) => url?.origin ?? ''),
  id: z.string().regex(APP_ID_PATTERN, APP_ID_HINT).default(DEFAULT_APP_ID),
  name: z
    .string()
    .trim()
    .min(1, 'expected a name')
    .max(30, 'the stores take at most 30 characters')
    // Each of the others means something in an Android resource or an Xcode setting.
    .regex(/^[\p{L}\p{M}\p{N} .,'’!()-]*$/u, "expected letters, digits, spaces and . , ' ! ( ) -")
    .default('Hereabouts'),
  build: z
    .string()
    .regex(/^[1-9]\d{0,8}$/, 'expected a whole number from 1')
    .transform(Number)
    .default(1),
});

const firebaseSchema = z.object({
  client: z.array(
    z.object({
      client_info: z.object({ android_client_info: z.object({ package_name: z.string() }) }),
    }),
  ),
});

/** `firebaseFile` is the text of google-services.json, where there is one. */
export function readTown(args: string[], firebaseFile: string | null): Town {
  const parsed = optionsSchema.safeParse(parseArgs({ args, options: FLAGS }).values);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new Error(`--${issue?.path.join('')} is not valid: ${issue?.message}.`);
  }

  const { server, id: appId, name, build: buildNumber } = parsed.data;
  if (firebaseFile !== null) checkFirebase(firebaseFile, appId);
  return { server, appId, name, version, buildNumber, hasFirebase: firebaseFile !== null };
}

/** Replaces the defaults in ios/app.xcconfig. */
export function xcconfigOf({ appId, name, server, version, buildNumber }: Town): string {
  return Object.entries({
    APP_ID: appId,
    APP_NAME: name,
    SERVER_HOST: new URL(server).hostname,
    MARKETING_VERSION: version,
    CURRENT_PROJECT_VERSION: buildNumber,
  })
    .map(([key, value]) => `${key} = ${value}\n`)
    .join('');
}

function checkFirebase(text: string, appId: string): void {
  let ids: string[];
  try {
    const { client } = firebaseSchema.parse(JSON.parse(text.trim()));
    ids = client.map(({ client_info }) => client_info.android_client_info.package_name);
  } catch {
    throw new Error(
      "android/app/google-services.json is not valid: expected the file of Firebase's Android app, not a service account's key.",
    );
  }
  if (!ids.includes(appId)) {
    throw new Error(`android/app/google-services.json is for ${ids.join(', ')}, not for ${appId}.`);
  }
}
