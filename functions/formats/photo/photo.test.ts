import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { sharedFile, skipWithoutSharedData } from '../../../tests/support/shared-data';
import { checkPhoto, cleanCopy, inspectPhoto, preparePhoto } from './photo';

const greys = (bytes: Uint8Array, width: number, height: number) =>
  sharp(bytes)
    .resize(width, height, { fit: 'fill', kernel: 'nearest' })
    .greyscale()
    .raw()
    .toBuffer();

function noise(side: number) {
  const pixels = createHash('shake256', { outputLength: side * side * 3 }).digest();
  return sharp(pixels, { raw: { width: side, height: side, channels: 3 } });
}

// The stored picture has quarters 0 1 / 2 3. The EXIF standard says where each must end up.
it.each([
  [1, [0, 1, 2, 3]],
  [2, [1, 0, 3, 2]],
  [3, [3, 2, 1, 0]],
  [4, [2, 3, 0, 1]],
  [5, [0, 2, 1, 3]],
  [6, [2, 0, 3, 1]],
  [7, [3, 1, 2, 0]],
  [8, [1, 3, 0, 2]],
])('turns orientation %i upright', async (orientation, quarters) => {
  for (const format of ['jpeg', 'png', 'webp'] as const) {
    const stored = await sharp(Buffer.from([0, 80, 160, 240]), {
      raw: { width: 2, height: 2, channels: 1 },
    })
      .resize(64, 32, { fit: 'fill', kernel: 'nearest' })
      .withMetadata({ orientation })
      .toFormat(format)
      .toBuffer();

    const { bytes, width, height, metadata } = await preparePhoto(stored);
    expect([...(await greys(bytes, 2, 2))].map((grey) => Math.round(grey / 80))).toEqual(quarters);
    expect([width, height]).toEqual(orientation > 4 ? [32, 64] : [64, 32]);
    expect(await checkPhoto(stored)).toEqual({ width, height });
    expect(metadata.orientation).toBe(orientation);
  }
});

it('shrinks even pure noise to 400 KB', async () => {
  const { bytes, width } = await preparePhoto(await noise(2200).jpeg().toBuffer());
  expect(bytes.length).toBeLessThanOrEqual(400_000);
  expect(width).toBeGreaterThan(800);
});

it.each(['srgb', 'b-w', 'rgb16'])('puts transparency on white in %s', async (space) => {
  const clear = sharp({ create: { width: 8, height: 8, channels: 4, background: '#0000' } });
  const { bytes } = await preparePhoto(await clear.toColourspace(space).png().toBuffer());
  expect([...(await greys(bytes, 1, 1))]).toEqual([255]);
});

it('copies the picture and nothing else', async () => {
  const tagged = await noise(600)
    .withExif({ IFD0: { Artist: 'secret' } })
    .jpeg()
    .toBuffer();
  const file = Buffer.concat([tagged, Buffer.from('secret')]);
  for (const [size, width] of [
    ['full', 600],
    ['thumb', 480],
  ] as const) {
    const copy = Buffer.from(await cleanCopy(file, size));
    expect(copy.includes('secret')).toBe(false);
    expect(await sharp(copy).metadata()).toMatchObject({ format: 'jpeg', width });
  }
});

it('refuses half a JPEG that was given an end marker', async () => {
  const whole = await noise(400).jpeg().toBuffer();
  const half = Buffer.concat([whole.subarray(0, whole.length / 2), whole.subarray(-2)]);
  await expect(checkPhoto(half)).rejects.toMatchObject({ refusal: { code: 'photo_damaged' } });
});

it('takes a JPEG with stray bytes between its segments', async () => {
  const whole = await noise(40).jpeg().toBuffer();
  const at = whole.indexOf(Buffer.from([0xff, 0xda]));
  const padded = Buffer.concat([whole.subarray(0, at), Buffer.alloc(3, 1), whole.subarray(at)]);
  expect(await checkPhoto(padded)).toEqual({ width: 40, height: 40 });
});

describe.skipIf(skipWithoutSharedData)('real photos', () => {
  const photo = (name: string) => readFileSync(sharedFile(`photos/${name}`));

  it('reads what ExifTool reads', async () => {
    const expected = JSON.parse(photo('expected.json').toString());
    expect(Object.keys(expected)).toHaveLength(16);
    for (const name in expected) {
      const { lat, lon, offset, width, height, orientation, dateTimeOriginal } = expected[name];
      expect(await inspectPhoto(photo(name)), name).toEqual({
        ...(orientation > 4 ? { width: height, height: width } : { width, height }),
        lat,
        lon,
        offset,
        takenAt: dateTimeOriginal?.replace(/:(..):(..) /, '-$1-$2T') ?? null,
      });
    }
  });

  it('shows one scene alike in four orientations', async () => {
    const [first, ...others] = await Promise.all(
      [2, 5, 6, 8].map(async (n) => {
        const { bytes } = await preparePhoto(photo(`orientation-${n}.jpg`));
        return sharp(bytes).resize(12, 9).greyscale().raw().toBuffer();
      }),
    );
    for (const other of others) {
      const difference = other.reduce((sum, grey, i) => sum + Math.abs(grey - first![i]!), 0);
      expect(difference / other.length).toBeLessThan(5);
    }
  });

  it('turns a HEIC once, and strips it', async () => {
    const { bytes, width, height } = await preparePhoto(photo('iphonexr-lisbon.heic'));
    expect(height / width).toBeCloseTo(4 / 3, 1);
    expect(bytes.length).toBeLessThanOrEqual(400_000);
    expect(await inspectPhoto(bytes)).toMatchObject({ lat: null, takenAt: null });
  });

  it('refuses a HEIC that is cut short or wiped', async () => {
    const heic = photo('iphone11promax-kansascity.heic');
    await expect(checkPhoto(heic.subarray(0, -1000))).rejects.toThrow('truncated');
    await expect(checkPhoto(heic.fill(0, heic.indexOf('mdat') + 12))).rejects.toThrow('damaged');
  });
});
