import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { Refused } from '../refusals/refusal';
import { checkImage, checkPhotoLength } from './image-type';

const picture = () =>
  sharp({ create: { width: 301, height: 203, channels: 3, background: 'teal' } });

describe.each([
  ['image/jpeg', () => picture().jpeg()],
  ['image/jpeg', () => picture().jpeg({ progressive: true })],
  ['image/png', () => picture().png()],
  ['image/webp', () => picture().webp()],
  ['image/webp', () => picture().webp({ lossless: true })],
  ['image/webp', () => picture().withExif({}).webp()],
])('%s (%#)', (type, make) => {
  it('gives its size, even with a video after it', async () => {
    const file = Buffer.concat([await make().toBuffer(), Buffer.from('\0\0\0\x18ftypmp42')]);
    expect(checkImage(file)).toEqual({ type, width: 301, height: 203 });
  });

  it('is refused wherever it is cut', async () => {
    const file = await make().toBuffer();
    for (let length = 12; length < file.length; length++) {
      expect(() => checkImage(file.subarray(0, length))).toThrow('truncated');
    }
  });

  it('is read or refused, whichever byte is changed', async () => {
    const file = await make().toBuffer();
    const survives = (at: number, value: number) => {
      try {
        return checkImage(Uint8Array.from(file).fill(value, at, at + 1)).width > 0;
      } catch (error) {
        return error instanceof Refused;
      }
    };
    fc.assert(fc.property(fc.nat(200), fc.nat(255), survives), { seed: 1, numRuns: 500 });
  });
});

it("does not take a thumbnail's end for the end of the photo", async () => {
  const file = await picture().jpeg().toBuffer();
  const thumbnail = Buffer.from([0xff, 0xe1, 0, 6, 0xff, 0xd8, 0xff, 0xd9]);
  const cut = Buffer.concat([file.subarray(0, 2), thumbnail, file.subarray(2, -20)]);
  expect(() => checkImage(cut)).toThrow('truncated');
});

it('takes 200 megapixels, and refuses far more from the header alone', async () => {
  const file = await picture().png().toBuffer();
  file.writeUInt32BE(16_320, 16);
  file.writeUInt32BE(12_240, 20);
  expect(checkImage(file).width).toBe(16_320);

  file.writeUInt32BE(60_000, 20);
  expect(() => checkImage(file)).toThrow('250 megapixels');
  expect(() => checkPhotoLength(101e6)).toThrow('100 MB');
});

it('refuses what is empty, or no photo that it can decode', async () => {
  expect(() => checkImage(new Uint8Array())).toThrow('empty');
  for (const file of [Buffer.from('<svg/>'), await picture().avif().toBuffer()]) {
    expect(() => checkImage(file)).toThrow('not a photo');
  }
});
