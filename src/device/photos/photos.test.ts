import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { addPhoto, delivered, sendReport, townAndPhone } from '../../../tests/support/phone-story';
import { plainPhoto } from '../../../tests/support/samples';
import { NO_SIGNAL, until, WORKING } from '../../../tests/support/test-phone';
import { DAY_MS } from '../../domain/actions/clock';
import { photoId } from '../../domain/photos/photo';

const story = townAndPhone();

function noisyPhoto() {
  const raw = { width: 640, height: 480, channels: 3 as const };
  return sharp(randomBytes(640 * 480 * 3), { raw })
    .jpeg({ quality: 98 })
    .toBuffer();
}

describe('photos', () => {
  it('sends all text first, and resumes a cut upload where it stopped', async () => {
    const { device, person } = await story.signedIn();
    const bytes = await noisyPhoto();
    const photo = await addPhoto(device, bytes);
    story.phone.network = NO_SIGNAL;
    await sendReport(device, { photos: [photo] });
    const secondId = await sendReport(device, { categoryId: 'graffiti' });
    await device.syncNow();

    const passed = [];
    let chunkCount = 0;
    story.phone.network = async (request, forward) => {
      if (request.method === 'PUT' && ++chunkCount === 3) throw new TypeError('Cut');
      if (request.method !== 'GET') passed.push(request);
      return forward();
    };
    await delivered(device);

    const chunks = passed.filter(({ method }) => method === 'PUT');
    expect(passed[0].body).toContain(secondId);
    expect(chunks.length).toBeGreaterThan(3);
    expect(chunks.reduce((sum, { body }) => sum + body.length, 0)).toBe(bytes.length);
    expect((await person.get(`/media/uploads/${photo.hash}`)).body.isComplete).toBe(true);
  });

  it('keeps an accepted report until its photo is confirmed', async () => {
    const { device } = await story.signedIn();
    story.phone.network = (request, forward) =>
      (request.method === 'PUT' ? NO_SIGNAL : WORKING)(request, forward);
    await sendReport(device, { photos: [await addPhoto(device)] });
    await until(device.outbox.entries, ([entry]) => entry?.state === 'photos');
    expect(device.status.get().waitingCount).toBe(1);

    story.phone.network = WORKING;
    await delivered(device);
  });

  it('marks the entry whose photo the server refuses, and sends the next', async () => {
    const { device } = await story.signedIn();
    await sendReport(device, { photos: [await addPhoto(device, Buffer.from('No photo at all'))] });
    await sendReport(device, { photos: [await addPhoto(device)] });

    const entries = await until(device.outbox.entries, (all) => all.length === 1);
    expect(entries).toMatchObject([{ state: 'refused', refusal: { code: 'not_an_image' } }]);
  });

  it('finds a waiting photo by its id, for a guest and for an account', async () => {
    const bytes = await plainPhoto();
    const device = await story.phone.open();
    const { hash } = await addPhoto(device, bytes);
    expect((await device.photos.load('case', photoId('guest', hash), 'thumb')).size).toBe(
      bytes.length,
    );

    const person = await story.town.signIn();
    await device.accounts.signInWithToken(person.token);
    story.phone.network = NO_SIGNAL;
    expect((await device.photos.load('case', photoId(person.id, hash), 'full')).size).toBe(
      bytes.length,
    );
    expect(await device.photos.load('case', photoId('another', hash), 'full')).toBeNull();
  });

  it('collects a photo that nothing cites, and spares those of drafts and entries', async () => {
    const device = await story.phone.open();
    const [loose, drafted, waiting] = await Promise.all(
      [1, 100, 200].map(async (shade) => addPhoto(device, await plainPhoto(shade))),
    );
    await device.keeping.write('draft', { photos: [drafted] });
    await sendReport(device, { photos: [waiting] });
    device.close();

    story.phone.clockErrorMs = 2 * DAY_MS;
    const { photos } = await story.phone.open();
    await expect.poll(() => photos.local(loose.hash), { timeout: 20_000 }).toBeNull();
    expect(await photos.local(drafted.hash)).not.toBeNull();
    expect(await photos.local(waiting.hash)).not.toBeNull();
  });
});
