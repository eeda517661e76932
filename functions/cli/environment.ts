import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as z from 'zod';
import type { Settings } from '../modules/services';
import { NATIVE_VARIABLES, nativeAppSettingsFrom } from './native-environment';
import { PUSH_VARIABLES, pushSettingsFrom } from './push-environment';

const OSM_TILES = {
  url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  attribution: '© OpenStreetMap contributors',
};

const webAddress = z.url({
  protocol: /^https?$/,
  error: 'expected an http:// or https:// address',
});
const port = z
  .string()
  .regex(/^\d{1,5}$/, 'expected a number')
  .transform(Number);

const environmentSchema = z.object({
  PORT: port.pipe(z.number().max(65_535)).default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATA_DIR: z.string().default('data'),
  // Two folders up from both this file and the bundle that it goes into.
  APP_DIR: z.string().default(fileURLToPath(new URL('../../dist/app', import.meta.url))),
  PUBLIC_URL: webAddress
    .refine((url) => URL.parse(url)?.pathname === '/', 'expected an address without a path')
    .optional(),
  COUCHDB_URL: webAddress.optional(),
  TOWN_NAME: z.string().max(200).default('Hereabouts'),
  SMTP_URL: z.url({ protocol: /^smtps?$/, error: 'expected smtp:// or smtps://' }).optional(),
  MAIL_FROM: z.string().optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_ISSUER: webAddress.optional(),
  OIDC_NAME: z.string().optional(),
  TILE_URL: z
    .string()
    .regex(
      /^none$|^https?:\/\/(?=.*\{z})(?=.*\{x})(?=.*\{-?y})/,
      'expected {z}, {x} and {y}, or none',
    )
    // Leaflet throws on a placeholder that it cannot fill, such as a provider's {accessToken}.
    .refine(
      (url) => !/\{(?!(?:[zxsr]|-?y)})/.test(url),
      'fill in every placeholder but {z}, {x}, {y}, {s} and {r}',
    )
    .optional(),
  TILE_ATTRIBUTION: z.string().default(OSM_TILES.attribution),
  ...PUSH_VARIABLES,
  ...NATIVE_VARIABLES,
  FEED_ALLOWED_HOSTS: z
    .string()
    .regex(/^[\w\s.:,[\]-]+$/, 'expected hosts such as feeds.example or 10.0.0.5:8080')
    .transform((hosts) => hosts.split(/[\s,]+/).filter(Boolean))
    .default([]),
  TRUST_PROXY: z.string().optional(),
  LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
});

export type Environment = z.infer<typeof environmentSchema>;

/** A variable that is set but empty counts as unset. No error repeats a value: it may be secret. */
export function readEnvironment(variables: Record<string, string | undefined>): Environment {
  const given = Object.entries(variables).flatMap(([name, value]) =>
    value?.trim() ? [[name, value.trim()]] : [],
  );
  const parsed = environmentSchema.safeParse(Object.fromEntries(given));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new Error(`${issue?.path[0]?.toString()} is not valid: ${issue?.message}.`);
  }

  const { data } = parsed;
  if (!data.OIDC_CLIENT_ID && (data.OIDC_ISSUER ?? data.OIDC_CLIENT_SECRET)) {
    throw new Error('OIDC_CLIENT_ID is missing: OpenID sign-in needs it.');
  }
  return { ...data, DATA_DIR: resolve(data.DATA_DIR), APP_DIR: resolve(data.APP_DIR) };
}

export function settingsFrom(env: Environment, isDemo: boolean): Settings {
  // No provider has tiles of the demo's fictional town.
  const tileUrl = env.TILE_URL ?? (isDemo ? 'none' : OSM_TILES.url);
  const issuer = env.OIDC_ISSUER ?? 'https://accounts.google.com';
  const { hostname } = new URL(issuer);

  return {
    publicUrl: env.PUBLIC_URL ? new URL(env.PUBLIC_URL).origin : localUrl(env.HOST, env.PORT),
    isDemo,
    smtp: env.SMTP_URL ? { url: env.SMTP_URL, from: env.MAIL_FROM } : null,
    openId: env.OIDC_CLIENT_ID
      ? {
          issuer,
          clientId: env.OIDC_CLIENT_ID,
          clientSecret: env.OIDC_CLIENT_SECRET,
          name: env.OIDC_NAME ?? (hostname === 'accounts.google.com' ? 'Google' : hostname),
        }
      : null,
    push: pushSettingsFrom(env),
    nativeApp: nativeAppSettingsFrom(env),
    feedAllowedHosts: env.FEED_ALLOWED_HOSTS,
    tiles: tileUrl === 'none' ? null : { url: tileUrl, attribution: env.TILE_ATTRIBUTION },
  };
}

/** Where this machine reaches a server that listens on that host. */
export function localUrl(host: string, port: number): string {
  const reachable = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}
