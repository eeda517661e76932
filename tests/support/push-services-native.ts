import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import { createServer as createHttp2Server, type Http2Session } from 'node:http2';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { jwtVerify } from 'jose';
import { listenOnLoopback, pushBox, type Answer, type PushBox } from './push-services';

const PEM = { type: 'pkcs8', format: 'pem' } as const;

export function fcmFailure(status: number, errorCode: string, headers = {}): Answer {
  const details = [{ '@type': 'type.googleapis.com/google.firebase.fcm.v1.FcmError', errorCode }];
  return { status, headers, body: { error: { code: status, details } } };
}

/** Google's token endpoint and FCM HTTP v1. It writes the service account's file into the folder. */
export async function startFcm(folder: string, now: () => number) {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2_048 });
  const email = 'push@town.iam.gserviceaccount.com';
  const devices = new Map<string, PushBox>();
  const faults: string[] = [];
  const accessTokens: string[] = [];

  const server = createServer(async (request, response) => {
    const text = await textOf(request);
    const answering = request.url === '/token' ? grant(text) : send(request, text);
    const { status, headers, body } = await answering.catch((error): Answer => {
      faults.push(String(error));
      return { status: 400 };
    });
    response.writeHead(status, headers).end(JSON.stringify(body ?? {}));
  });
  const origin = await listenOnLoopback(server);

  async function grant(text: string): Promise<Answer> {
    const form = new URLSearchParams(text);
    const { payload } = await jwtVerify(form.get('assertion')!, publicKey, {
      algorithms: ['RS256'],
      issuer: email,
      audience: `${origin}/token`,
      maxTokenAge: '1h',
      currentDate: new Date(now()),
    });
    const isRight =
      form.get('grant_type') === 'urn:ietf:params:oauth:grant-type:jwt-bearer' &&
      payload.scope === 'https://www.googleapis.com/auth/firebase.messaging';
    if (!isRight) throw new Error('Another grant or scope.');

    accessTokens.push(randomBytes(16).toString('hex'));
    return { status: 200, body: { access_token: accessTokens.at(-1), expires_in: 3_599 } };
  }

  async function send(request: { url?: string; headers: IncomingHttpHeaders }, text: string) {
    const { url, headers } = request;
    if (url !== '/v1/projects/town/messages:send') throw new Error(`Nothing is at ${url}.`);
    if (headers.authorization !== `Bearer ${accessTokens.at(-1)}`) return { status: 401 };

    const body = JSON.parse(text).message;
    const byteCount = Buffer.byteLength(Object.entries(body.data).flat().join(''));
    if (byteCount > 4_096) throw new Error(`The data has ${byteCount} bytes.`);
    const { payload } = body.data;
    const arrival = { headers, body, text: payload, payload: JSON.parse(payload) };
    const taken = { status: 200, body: { name: 'projects/town/messages/1' } };
    return devices.get(body.token)?.receive(arrival, taken) ?? fcmFailure(404, 'UNREGISTERED');
  }

  const path = join(folder, 'service-account.json');
  const account = { project_id: 'town', client_email: email, token_uri: `${origin}/token` };
  await writeFile(path, JSON.stringify({ ...account, private_key: privateKey.export(PEM) }));

  return {
    env: { FCM_URL: origin, FCM_SERVICE_ACCOUNT_FILE: path },
    faults,
    /** Only the last is valid. */
    accessTokens,
    subscribe() {
      const token = `app:${randomBytes(100).toString('base64url')}`;
      devices.set(token, pushBox({ service: 'fcm', token }));
      return devices.get(token)!;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** APNs over HTTP/2. It writes the token key's file into the folder. */
export async function startApns(folder: string, now: () => number) {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'prime256v1' });
  const ids = {
    APNS_KEY_ID: 'KEY0000001',
    APNS_TEAM_ID: 'TEAM000001',
    APNS_BUNDLE_ID: 'org.example.town',
  };
  const devices = new Map<string, PushBox>();
  const faults: string[] = [];
  const sessions: Http2Session[] = [];

  const server = createHttp2Server(async (request, response) => {
    const answering = send(request.url, request.headers, await textOf(request));
    const { status, headers, body } = await answering.catch((error): Answer => {
      faults.push(String(error));
      return { status: 400 };
    });
    response.writeHead(status, headers).end(body ? JSON.stringify(body) : '');
  });
  server.on('session', (session) => sessions.push(session));

  async function send(path: string, headers: IncomingHttpHeaders, text: string): Promise<Answer> {
    const token = /^bearer (\S+)$/.exec(headers.authorization ?? '')![1]!;
    const { protectedHeader } = await jwtVerify(token, publicKey, {
      algorithms: ['ES256'],
      issuer: ids.APNS_TEAM_ID,
      maxTokenAge: '1h',
      currentDate: new Date(now()),
    });
    if (protectedHeader.kid !== ids.APNS_KEY_ID) throw new Error('InvalidProviderToken');
    if (headers['apns-topic'] !== ids.APNS_BUNDLE_ID) throw new Error('BadTopic');
    if (headers['apns-collapse-id']!.length > 64) throw new Error('BadCollapseId');
    if (Buffer.byteLength(text) > 4_096) throw new Error('PayloadTooLarge');

    const body = JSON.parse(text);
    const arrival = { headers, body, text: body.payload, payload: JSON.parse(body.payload) };
    const device = devices.get(path.replace('/3/device/', ''));
    const unknown = { status: 400, body: { reason: 'BadDeviceToken' } };
    return device?.receive(arrival, { status: 200 }) ?? unknown;
  }

  const path = join(folder, 'key.p8');
  await writeFile(path, privateKey.export(PEM));
  const hangUp = () => sessions.forEach((session) => session.destroy());

  return {
    env: { ...ids, APNS_URL: await listenOnLoopback(server), APNS_KEY_FILE: path },
    faults,
    sessions,
    hangUp,
    subscribe() {
      const token = randomBytes(32).toString('hex');
      devices.set(token, pushBox({ service: 'apns', token }));
      return devices.get(token)!;
    },
    close() {
      server.close();
      hangUp();
    },
  };
}
