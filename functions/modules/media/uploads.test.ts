import { afterAll, beforeAll, beforeEach, expect, it, vi } from 'vitest';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { photoId, UPLOADS } from '../../../src/domain/photos/photo';
import { plainPhoto } from '../../../tests/support/samples';
import { startTestTown, type TestTown } from '../../../tests/support/test-town';
import { spend } from '../allowances';
import { removeExpired } from '../../gateway/accounts/expiry';
import { DAILY_VOLUME } from './daily-volume';
import { hashOf, mediaOf } from './photo-store';
import { CHUNK_PREFIX, UPLOAD_LIMITS } from './uploads';

let town: TestTown;
let skippedMs = 0;
let photo: Buffer;
let ann;

beforeAll(async () => {
  town = await startTestTown({ now: () => Date.now() + skippedMs });
  photo = await plainPhoto();
});
afterAll(() => town.close());
beforeEach(async () => {
  ann = await town.signIn();
});

const partly = (receivedBytes) => ({ receivedBytes, isComplete: false });
const whole = () => ({ receivedBytes: photo.length, isComplete: true });
const progress = async (person = ann, hash = hashOf(photo)) =>
  (await person.get(`/media/uploads/${hash}`)).body;
const chunksLeft = async () =>
  (await mediaOf(town.services)).range({ prefix: CHUNK_PREFIX + ann.id });

async function send(
  from = 0,
  to = Infinity,
  { file = photo, hash = hashOf(file), length = file.length, token = ann.token } = {},
) {
  const reply = await fetch(`${town.url}/media/uploads/${hash}?offset=${from}&length=${length}`, {
    method: 'PUT',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/octet-stream' },
    body: file.subarray(from, to),
  });
  return reply.json();
}

async function isConfirmed() {
  await town.settled();
  return !!(await town.services.read((records) =>
    records.get(UPLOADS, photoId(ann.id, hashOf(photo))),
  ));
}

it('resumes after a restart, confirms the photo, and keeps no chunks', async () => {
  expect(await progress()).toEqual(partly(0));
  expect(await send(0, 100)).toEqual(partly(100));
  await town.restart();
  expect(await progress()).toEqual(partly(100));
  expect(await send(100, 300)).toEqual(partly(300));
  expect(await isConfirmed()).toBe(false);

  expect(await send(300)).toEqual(whole());
  expect(await isConfirmed()).toBe(true);
  expect(await chunksLeft()).toEqual([]);
});

it('stores nothing of a chunk that is repeated, early or late', async () => {
  await Promise.all([send(0, 100), send(0, 100), send(0, 100)]);
  expect(await send(50, 200)).toEqual(partly(100));
  expect(await send(200)).toEqual(partly(100));
  expect(await Promise.all([send(100), send(100)])).toEqual([whole(), whole()]);
  expect(await send(0, 100)).toEqual(whole());
  expect(await chunksLeft()).toEqual([]);
});

it("tells nobody of another person's upload, and takes none from a guest", async () => {
  await send();
  expect(await progress(await town.signIn())).toEqual(partly(0));
  expect((await send(0, 100, { token: 'unknown' })).code).toBe('sign_in_expired');
});

it('confirms a photo that a crash left unconfirmed, when its sender asks again', async () => {
  vi.spyOn(town.services.actions, 'append').mockRejectedValueOnce(new Error('The power failed.'));
  expect((await send()).code).toBe('server_fault');
  expect(await isConfirmed()).toBe(false);

  expect(await progress()).toEqual(whole());
  expect(await isConfirmed()).toBe(true);
});

it('starts over after bytes that do not match the hash', async () => {
  await send(0, 100, { file: Buffer.alloc(photo.length), hash: hashOf(photo) });
  expect((await send(100)).code).toBe('upload_corrupt');
  expect(await progress()).toEqual(partly(0));
  expect(await send()).toEqual(whole());
});

it.each([
  ['not_an_image', () => ({ file: Buffer.from('<svg onload="alert(1)"/>') })],
  ['photo_truncated', () => ({ file: photo.subarray(0, -40) })],
  ['photo_empty', () => ({ file: Buffer.alloc(0) })],
  ['photo_file_too_large', () => ({ length: UPLOAD_LIMITS.photoBytes + 1 })],
  ['chunk_beyond_end', () => ({ length: 10 })],
  ['too_large', () => ({ file: Buffer.alloc(UPLOAD_LIMITS.chunkBytes + 1) })],
  ['invalid', () => ({ length: -1 })],
  ['invalid', () => ({ hash: 'no-hash' })],
])('refuses with %s', async (code, upload) => {
  expect((await send(0, Infinity, upload())).code).toBe(code);
  expect(await chunksLeft()).toEqual([]);
});

it("drops a person's oldest unfinished upload to make room", async () => {
  const hashes = Array.from({ length: UPLOAD_LIMITS.unfinished + 1 }, (_, index) =>
    hashOf(Buffer.of(index)),
  );
  for (const hash of hashes) {
    skippedMs += 1;
    await send(0, 100, { hash });
  }
  expect(await chunksLeft()).toHaveLength(UPLOAD_LIMITS.unfinished);
  expect(await progress(ann, hashes[0])).toEqual(partly(0));
  expect(await progress(ann, hashes[1])).toEqual(partly(100));
});

it('starts an upload over once its first chunk has expired', async () => {
  await send(0, 100);
  skippedMs += 4 * DAY_MS;
  await send(100, 200);
  skippedMs += 4 * DAY_MS;
  await removeExpired(town.services, { database: 'media', prefixes: [CHUNK_PREFIX] });

  expect(await progress()).toEqual(partly(0));
  expect(await send(0, 150)).toEqual(partly(150));
  expect(await send(150)).toEqual(whole());
  expect(await chunksLeft()).toEqual([]);
});

it('limits what a person sends in a day', async () => {
  await spend(town.services, DAILY_VOLUME, ann.id, DAILY_VOLUME.limit - 20_000);
  expect(await send(0, 100)).toEqual(partly(100));
  expect((await send(100)).code).toBe('upload_volume_used');

  skippedMs += DAY_MS;
  expect(await send(100)).toEqual(whole());
});
