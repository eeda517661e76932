/**
 * Deleting one account with ten reports, in a town of 50,000, until nothing of it is left to erase.
 *
 * The baseline is one plain read of every record and decision, which an erasure without an index
 * cannot do without.
 */
import { setTimeout as pause } from 'node:timers/promises';
import type { RunningTown } from '../functions/cli/open-town';
import { findDocs } from '../functions/modules/pages';
import { listErasures } from '../functions/modules/personal-data/erasures';
import { whenSettled } from '../functions/workers/settled';
import { newResident, nthReport, STORE_NAME, withBenchTown } from './support/bench-town';
import { report } from './support/report';

const PEOPLE = 5_000;
const REPORTS_EACH = 10;

async function fill(town: RunningTown): Promise<{ id: string; token: string }> {
  const person = await newResident(town);
  for (let turn = 0; turn < REPORTS_EACH; turn += 1) {
    const actions = Array.from({ length: PEOPLE }, (_, at) => {
      const { _id: id, ...sent } = nthReport(turn * PEOPLE + at);
      const authorId = at === 0 ? person.id : `resident-${at}`;
      const author = { id: authorId, role: 'citizen' as const, organisationId: null };
      return { ...sent, id, author, arrivedAt: sent.sentAt };
    });
    await town.services.actions.append(actions);
  }
  await whenSettled(town.services);
  return person;
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return performance.now() - startedAt;
}

await withBenchTown(async (town) => {
  const { services } = town;
  const person = await fill(town);
  const request = async (method: string, path: string): Promise<void> => {
    const headers = { authorization: `Bearer ${person.token}` };
    const reply = await fetch(town.url + path, { method, headers });
    await reply.arrayBuffer();
    if (!reply.ok) throw new Error(`${method} ${path} gave ${reply.status}.`);
  };

  const baseline = await timed(() => findDocs(services, 'records', '', () => false));
  const downloadMs = await timed(() => request('GET', '/api/me/data'));
  const answerMs = await timed(() => request('DELETE', '/api/me'));
  const restMs = await timed(async () => {
    while ((await listErasures(services)).length > 0) await pause(20);
  });

  const left = await findDocs(services, 'records', 'case:', (doc) =>
    JSON.stringify(doc).includes(person.id),
  );
  if (left.length > 0) throw new Error(`${left.length} cases still hold the person.`);
  report({
    name: 'erasure',
    ours: answerMs + restMs,
    baseline,
    unit: 'ms',
    answerMs,
    downloadMs,
    store: STORE_NAME,
  });
});
