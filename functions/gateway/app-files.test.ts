import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startTestTown } from '../../tests/support/test-town';

let town, APP_DIR;

beforeAll(async () => {
  APP_DIR = await mkdtemp(join(tmpdir(), 'hereabouts-app-'));
  await mkdir(join(APP_DIR, 'assets'));
  for (const name of ['index.html', 'sw.js', 'assets/app-1a2b.js']) {
    await writeFile(join(APP_DIR, name), name);
  }
  town = await startTestTown({ env: { APP_DIR } });
});

afterAll(async () => {
  await town.close();
  await rm(APP_DIR, { recursive: true });
});

it.each([
  ['/', 'index.html', 'no-cache'],
  ['/me/reports/abc?from=a.b', 'index.html', 'no-cache'],
  ['/sw.js', 'sw.js', 'no-cache'],
  ['/assets/app-1a2b.js', 'assets/app-1a2b.js', 'public, max-age=31536000, immutable'],
])('serves %s from %s, to be cached as: %s', async (path, file, caching) => {
  const { bytes, headers } = await town.guest.get(path);
  expect([bytes.toString(), headers.get('cache-control')]).toEqual([file, caching]);
});

it.each(['/assets/gone.js', '/api/gone', '/gone.png', '/%zz', '/..%2f..%2fetc%2fpasswd.txt'])(
  'answers %s with a refusal that nothing caches, and never with the page',
  async (path) => {
    const { status, body, headers } = await town.guest.get(path);
    expect([Math.floor(status / 100), headers.get('cache-control')]).toEqual([4, 'no-store']);
    expect(body).toHaveProperty('code');
  },
);

it('lets nothing cache an answer of the API', async () => {
  expect((await town.guest.get('/api/categories')).headers.get('cache-control')).toBe('no-store');
});
