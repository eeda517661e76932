import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { afterAll, expect, it } from 'vitest';
import { osmFile, square } from '../../tests/support/map-files';

const folder = mkdtempSync(join(tmpdir(), 'hereabouts-inspect-'));
afterAll(() => rmSync(folder, { recursive: true }));

const MAIN = fileURLToPath(new URL('./main.ts', import.meta.url));

async function inspect(kind: string, content: string | Uint8Array, ...flags: string[]) {
  const file = join(folder, kind);
  writeFileSync(file, content);
  const args = ['--import', 'tsx', MAIN, 'inspect', kind, file, ...flags];
  const { stdout } = await promisify(execFile)(process.execPath, args, { maxBuffer: 1e8 });
  return JSON.parse(stdout);
}

it('prints a photo, with null for what is absent', async () => {
  const photo = sharp({ create: { width: 4, height: 3, channels: 3, background: 'teal' } });
  expect(await inspect('photo', await photo.png().toBuffer())).toEqual({
    width: 4,
    height: 3,
    lat: null,
    lon: null,
    takenAt: null,
    offset: null,
  });
});

it('prints many zones whole through a pipe, and follows the flags', async () => {
  const geometry = { type: 'Polygon', coordinates: [square(500_000, 0, 1000)] };
  const features = Array.from({ length: 5000 }, (_, code) => ({
    geometry,
    properties: { name: `Ward ${code}`, code },
  }));
  const flags = ['--name-column', 'code', '--projection', 'EPSG:32632'];

  const zones = await inspect('zones', JSON.stringify({ features }), ...flags);
  expect(zones.features.at(-1).properties.name).toBe('4999');
  expect(zones.features[0].geometry.coordinates[0][0]).toEqual([9, 0]);
});

it('prints the streets and bounds of an extract', async () => {
  const extract = osmFile({
    nodes: [
      [1, 50, 10],
      [2, 51, 11],
    ],
    ways: [
      [1, [1, 2], { highway: 'residential' }],
      [2, [1, 2], { railway: 'rail' }],
    ],
  });
  expect(await inspect('osm', extract)).toMatchObject({
    streets: 1,
    rails: 1,
    bbox: [10, 50, 11, 51],
  });
});

it('fails with one line that names the cause', async () => {
  await expect(inspect('photo', 'text')).rejects.toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^.*not a photo.*\n$/),
  });
});
