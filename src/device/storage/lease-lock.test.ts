import 'fake-indexeddb/auto';
import { expect, it } from 'vitest';
import { leaseLock } from './lease-lock';
import { openShelf } from './shelf';

it('lets no two tabs in at once', async () => {
  const shelf = openShelf('two tabs');
  const countUp = async () => shelf.write('count', ((await shelf.read<number>('count')) ?? 0) + 1);
  const tabs = [leaseLock(shelf, () => 0), leaseLock(shelf, () => 0)];

  await Promise.all([...tabs, ...tabs, ...tabs].map((lock) => lock('count', countUp)));
  expect(await shelf.read('count')).toBe(6);
});

it('takes over from a tab that closed while it held the lock', async () => {
  const shelf = openShelf('closed tab');
  await shelf.write('lock/outbox', { holder: 'gone', renewedAt: 0 });
  let time = 0;
  const lock = leaseLock(shelf, () => (time += 1_000));

  expect(await lock('outbox', async () => time)).toBeGreaterThanOrEqual(4_000);
});
