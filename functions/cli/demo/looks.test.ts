import { expect, it, onTestFinished } from 'vitest';
import type { ShownEntry } from '../../../src/domain/audit/shown-entry';
import { startTestTown } from '../../../tests/support/test-town';
import { enterActions } from '../../modules/audit/follow-actions';
import { seedDemoLooks } from './looks';

it('gives the demo an audit log in plain words, whose looks a second start leaves alone', async () => {
  const town = await startTestTown({ mode: 'demo' });
  onTestFinished(() => town.close());
  await seedDemoLooks(town.services);
  await seedDemoLooks(town.services);
  await enterActions(town.services, Infinity);

  const entries: ShownEntry[] = [];
  for (let before = ''; ;) {
    const { body } = await town.operator.get(`/api/audit?limit=200${before}`);
    entries.push(...body.entries);
    if (!body.next) break;
    before = `&before=${body.next}`;
  }
  const lines = entries.map(({ sentence, detail }) => `${sentence}. ${detail}`);

  expect(
    lines.filter((line) => /no longer|deleted|made a change|[{}_]|[0-9a-f]{24}/.test(line)),
  ).toEqual([]);
  expect(lines).toContain(
    'Ffion Halloway read 21 names of volunteers and their colleagues. In all, over 3 requests',
  );
  expect(entries.filter(({ type }) => type === 'look')).toHaveLength(8);
  expect(new Set(entries.map(({ subject }) => subject)).size).toBeGreaterThanOrEqual(6);
}, 120_000);
