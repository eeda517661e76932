/** Photos through the browser's real pipeline, installed and with no network. */
import { createHash, randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import decodeHeic from 'heic-decode';
import sharp from 'sharp';
import { expect, test } from './support/fixtures';
import { button, chooseCategory } from './support/resident-steps';
import { CENTRE } from './support/samples';
import { sharedFile, skipWithoutSharedData } from './support/shared-data';

let page: Page;

test.beforeEach(async ({ server, visit }) => {
  await server.start();
  const visitor = await visit({ position: CENTRE });
  page = visitor.page;
  await page.goto('/');
  await visitor.installed();
  await visitor.goOffline();
  await chooseCategory(page, 'Rubbish');
  await button(page, 'Confirm location').click();
});

/** The first photo of the stored draft, with the bytes that would be uploaded. */
function draftedPhoto() {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((done) => (request.onsuccess = () => done(request.result)));
    const database = await result(indexedDB.open('hereabouts'));
    const shelf = database.transaction('shelf').objectStore('shelf');
    const kept = await result(
      shelf.getAll(IDBKeyRange.bound('guest-first/kept/', 'guest-first/kept0')),
    );
    const photo = kept.find(({ value }) => value?.photos?.length)?.value.photos[0];
    const stored = photo && (await result(shelf.get(`guest-first/photo/${photo.hash}`)));
    database.close();
    return photo ? { ...photo, bytes: stored.value.bytes } : null;
  });
}

const choose = (name: string, buffer: Buffer) =>
  page
    .getByLabel('Photo files')
    .setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });

async function throughThePipeline(name: string, buffer: Buffer) {
  await choose(name, buffer);
  await expect.poll(draftedPhoto, { message: name, timeout: 60_000 }).not.toBeNull();
  const photo = await draftedPhoto();
  await button(page, 'Remove photo 1').click();
  await expect.poll(draftedPhoto).toBeNull();
  return { ...photo, bytes: Buffer.from(photo.bytes) };
}

async function uprightOf(name: string, buffer: Buffer) {
  if (!name.endsWith('.heic')) return sharp(buffer).autoOrient();
  const { data, width, height } = await decodeHeic({ buffer });
  return sharp(data, { raw: { width, height, channels: 4 } });
}

async function expectCleanCopy(name: string, original: Buffer, photo) {
  const { format, width, height, exif, xmp, iptc, icc, comments } = await sharp(
    photo.bytes,
  ).metadata();
  expect({ name, format, width, height, metadata: exif ?? xmp ?? iptc ?? icc ?? comments }).toEqual(
    { name, format: 'jpeg', width: photo.width, height: photo.height },
  );
  expect(photo.bytes.length, name).toBeLessThanOrEqual(400_000);
  expect(photo.hash).toBe(createHash('sha256').update(photo.bytes).digest('hex'));

  const upright = (await uprightOf(name, original)).flatten({ background: 'white' });
  const { info } = await upright.clone().raw().toBuffer({ resolveWithObject: true });
  expect(width / height, name).toBeCloseTo(info.width / info.height, 2);

  const glance = (picture) => picture.resize(12, 12, { fit: 'fill' }).greyscale().raw().toBuffer();
  const [wanted, got] = [await glance(upright), await glance(sharp(photo.bytes))];
  const difference = wanted.reduce((sum, shade, at) => sum + Math.abs(shade - got[at]), 0);
  expect(difference / wanted.length, name).toBeLessThan(8);
}

test('every real photo keeps its claims, and comes out upright, small and bare', async () => {
  test.skip(skipWithoutSharedData, 'Needs ../shared/data.');
  test.slow();
  const expected = JSON.parse(await readFile(sharedFile('photos/expected.json'), 'utf8'));

  for (const [name, { lat, lon, dateTimeOriginal, offset }] of Object.entries(expected)) {
    const original = await readFile(sharedFile(`photos/${name}`));
    const photo = await throughThePipeline(name, original);
    const takenAt = dateTimeOriginal?.replace(':', '-').replace(':', '-').replace(' ', 'T') ?? null;
    expect(photo.claims, name).toEqual({
      lat: lat && expect.closeTo(lat, 6),
      lon: lon && expect.closeTo(lon, 6),
      takenAt,
      offset,
      source: 'exif',
    });
    await expectCleanCopy(name, original, photo);
  }
});

test('all eight orientations come out upright, in JPEG, PNG and WebP', async () => {
  const corners = Buffer.from([0, 85, 170, 255]);
  const picture = sharp(corners, { raw: { width: 2, height: 2, channels: 1 } }).resize(96, 64, {
    fit: 'fill',
    kernel: 'nearest',
  });

  for (const format of ['jpeg', 'png', 'webp']) {
    for (let orientation = 1; orientation <= 8; orientation++) {
      const name = `${orientation}.${format}`;
      const original = await picture
        .clone()
        .withMetadata({ orientation })
        .toFormat(format)
        .toBuffer();
      await expectCleanCopy(name, original, await throughThePipeline(name, original));
    }
  }
});

test('noise is shrunk until it fits, and a damaged picture is refused by name', async () => {
  const raw = { width: 2_400, height: 1_800, channels: 3 };
  const noise = await sharp(randomBytes(2_400 * 1_800 * 3), { raw })
    .jpeg({ quality: 95 })
    .toBuffer();
  await expectCleanCopy('noise.jpg', noise, await throughThePipeline('noise.jpg', noise));

  const png = await sharp(noise).resize(64).png().toBuffer();
  const pixelsAt = png.indexOf('IDAT') + 4;
  await choose('damaged.png', png.fill(0xff, pixelsAt, pixelsAt + 200));
  await expect(page.getByText('The photo is damaged')).toBeVisible();
});
