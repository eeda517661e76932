import sharp from 'sharp';
import { expect, it } from 'vitest';
import { readPhotoMetadata } from './metadata';

const GPS = {
  GPSLatitudeRef: 'S',
  GPSLatitude: '30/1 1/1 48/1',
  GPSLongitudeRef: 'W',
  GPSLongitude: '51/1 1350/100 0/1',
};
const TIME = { DateTimeOriginal: '2024:02:29 23:59:01', OffsetTimeOriginal: '-03:00' };

async function readWith(changes: { gps?: object; time?: object }) {
  const file = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } })
    .withExif({ IFD2: { ...TIME, ...changes.time }, IFD3: { ...GPS, ...changes.gps } })
    .jpeg()
    .toBuffer();
  return readPhotoMetadata(Buffer.concat([Buffer.alloc(5), file]).subarray(5));
}

it('reads place and time, from a view into a larger buffer', async () => {
  expect(await readWith({})).toEqual({
    lat: -30.03,
    lon: -51.225,
    takenAt: '2024-02-29T23:59:01',
    offset: '-03:00',
    orientation: 1,
  });
});

it('keeps a position on the equator', async () => {
  const { lat, lon } = await readWith({ gps: { GPSLatitudeRef: 'N', GPSLatitude: '0/1 0/1 0/1' } });
  expect([lat, lon]).toEqual([0, -51.225]);
});

it.each([
  { GPSLatitude: '0/1 0/1 0/1', GPSLongitude: '0/1 0/1 0/1' },
  { GPSLatitude: '0/0 0/0 0/0' },
  { GPSLatitude: '91/1 0/1 0/1' },
  { GPSLongitudeRef: '?' },
])('takes the position %o as absent, and keeps the time', async (gps) => {
  expect(await readWith({ gps })).toMatchObject({ lat: null, lon: null, offset: '-03:00' });
});

it.each(['0000:00:00 00:00:00', '2023:02:29 10:00:00', '2024:01:01 24:00:00', '    :  :  '])(
  'takes the time "%s" as absent',
  async (DateTimeOriginal) => {
    expect(await readWith({ time: { DateTimeOriginal } })).toMatchObject({
      takenAt: null,
      offset: null,
      lat: -30.03,
    });
  },
);

it('takes an impossible offset as absent', async () => {
  expect((await readWith({ time: { OffsetTimeOriginal: '+25:00' } })).offset).toBeNull();
});

it.each(['', 'text', '\xff\xd8\xff\xe1\xff\xffExif\0\0MM\0*\xff\xff'])(
  'finds nothing in broken file %#',
  async (text) => {
    const metadata = await readPhotoMetadata(Buffer.from(text, 'latin1'));
    expect(Object.values(metadata)).toEqual([null, null, null, null, null]);
  },
);
