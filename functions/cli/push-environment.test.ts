import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { readEnvironment, settingsFrom } from './environment';

const PEM = { type: 'pkcs8', format: 'pem' } as const;
const folder = mkdtempSync(join(tmpdir(), 'hereabouts-keys-'));
const rsa = generateKeyPairSync('rsa', { modulusLength: 2_048 }).privateKey.export(PEM);
const ec = generateKeyPairSync('ec', { namedCurve: 'prime256v1' }).privateKey.export(PEM);
const account = { project_id: 'town', client_email: 'push@town.example', private_key: rsa };
const APNS = { APNS_KEY_ID: 'KEY0000001', APNS_TEAM_ID: 'TEAM000001', APNS_BUNDLE_ID: 'a.b' };

afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string | Buffer): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const pushSettings = (env) => settingsFrom(readEnvironment(env), false).push;

describe('the push settings', () => {
  it('reads key files that Notepad has saved', () => {
    const saved = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`;
    const { fcm, apns } = pushSettings({
      ...APNS,
      APNS_KEY_FILE: file('saved.p8', saved(ec)),
      FCM_SERVICE_ACCOUNT_FILE: file('saved.json', saved(JSON.stringify(account, null, 2))),
    });

    expect(fcm).toMatchObject({ url: 'https://fcm.googleapis.com', projectId: 'town' });
    expect(apns).toMatchObject({ url: 'https://api.push.apple.com', bundleId: 'a.b' });
  });

  it('gives push services the town’s address, and never one at localhost', () => {
    expect(pushSettings({ PUBLIC_URL: 'https://town.example/' }).contact).toBe(
      'https://town.example',
    );
    expect(pushSettings({ PUBLIC_URL: 'https://localhost' }).contact).not.toContain('localhost');
  });

  it.each([
    [{ PUSH_SERVICES: 'https://a.example, b.example' }, /^PUSH_SERVICES is not valid: expected/],
    [{ PUSH_SERVICES: 'https://a.example/push' }, /^PUSH_SERVICES .* without a path/],
    [{ PUSH_CONTACT: 'town@town.example' }, /^PUSH_CONTACT .* mailto:/],
    [{ FCM_SERVICE_ACCOUNT_FILE: join(folder, 'absent') }, /^FCM_SERVICE_ACCOUNT_FILE .*ENOENT/],
    [{ FCM_SERVICE_ACCOUNT_FILE: file('key.pem', rsa) }, /^FCM_SERVICE_ACCOUNT_FILE .*JSON key/],
    [APNS, /^APNS_KEY_FILE is missing/],
    [{ ...APNS, APNS_KEY_FILE: file('rsa.p8', rsa) }, /^APNS_KEY_FILE is not valid/],
    [{ ...APNS, APNS_TEAM_ID: 'Town Hall' }, /^APNS_TEAM_ID is not valid/],
  ])('names the variable that is wrong: %#', (env, line) => {
    expect(() => pushSettings(env)).toThrow(line);
  });
});
