/**
 * Reports a second, from arriving over HTTP to being published, with dedupe and routing.
 *
 * The baseline writes the same documents (all that the run left in the log, the records and the
 * feeds) straight to a new store of the same kind, in flushed batches of 100. `logOnly` is the rate
 * at which it wrote the actions alone, which are one of a report's seven or eight documents.
 */
import type { RunningTown } from '../functions/cli/open-town';
import { openStore } from '../functions/store/open-store';
import type { Doc, Store } from '../functions/store/store';
import { whenSettled } from '../functions/workers/settled';
import { CASES, reportsOf } from '../src/domain/cases/case';
import { newTownPlace } from '../tests/support/town-place';
import {
  docsSince,
  inBatches,
  newResident,
  nthReport,
  STORE_NAME,
  withBenchTown,
} from './support/bench-town';
import { median, report } from './support/report';

const REPORTS = 10_000;
const BATCH = 100;
const ROUNDS = 3;

type DocsByDatabase = Map<string, Doc[]>;

async function runIntake(town: RunningTown): Promise<{ rate: number; written: DocsByDatabase }> {
  const { store } = town.services;
  const requests: RequestInit[] = [];
  const reports = Array.from({ length: REPORTS }, (_, n) => nthReport(n));
  for (const docs of inBatches(reports, BATCH)) {
    const { token } = await newResident(town);
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    requests.push({ method: 'POST', headers, body: JSON.stringify({ docs }) });
  }
  const before = await sequencesOf(store);

  const startedAt = performance.now();
  for (const request of requests) {
    await (await fetch(`${town.url}/sync/actions/_bulk_docs`, request)).arrayBuffer();
  }
  await whenSettled(town.services);
  const rate = rateSince(startedAt);

  await checkResult(town);
  const written: DocsByDatabase = new Map();
  for (const name of await store.list()) {
    written.set(name, await docsSince(await store.open(name), before.get(name)));
  }
  return { rate, written };
}

async function sequencesOf(store: Store): Promise<Map<string, string>> {
  const sequences = new Map<string, string>();
  for (const name of await store.list()) {
    sequences.set(name, (await (await store.open(name)).info()).lastSeq);
  }
  return sequences;
}

async function checkResult({ services }: RunningTown): Promise<void> {
  const cases = await services.read((records) => records.list(CASES));
  const reportCount = cases.flatMap(reportsOf).length;
  const routedCount = cases.filter(({ organisationId }) => organisationId).length;
  if (reportCount !== REPORTS || cases.length !== REPORTS * 0.8 || routedCount < REPORTS * 0.75) {
    throw new Error(`${reportCount} reports made ${cases.length} cases, ${routedCount} routed.`);
  }
}

async function runBaseline(written: DocsByDatabase): Promise<number> {
  const place = await newTownPlace();
  const store = await openStore({ dataDir: place.env.DATA_DIR, couchdbUrl: place.env.COUCHDB_URL });
  try {
    for (const name of written.keys()) await store.open(name);

    const startedAt = performance.now();
    for (const [name, docs] of written) {
      const database = await store.open(name);
      for (const batch of inBatches(docs, BATCH)) await database.write(batch, { flush: true });
    }
    return rateSince(startedAt);
  } finally {
    await store.close();
    await place.remove();
  }
}

function rateSince(startedAt: number): number {
  return REPORTS / ((performance.now() - startedAt) / 1000);
}

const rounds = [];
for (let round = 1; round <= ROUNDS; round += 1) {
  const { rate, written } = await withBenchTown(runIntake);
  const baseline = await runBaseline(written);
  const logOnly = await runBaseline(new Map([['actions', written.get('actions') ?? []]]));
  const docCount = [...written.values()].flat().length;

  console.log(`Round ${round}: ${rate.toFixed(0)} against ${baseline.toFixed(0)} reports a second`);
  rounds.push({ rate, baseline, logOnly, docCount });
}

report({
  name: 'intake',
  ours: median(rounds.map(({ rate }) => rate)),
  baseline: median(rounds.map(({ baseline }) => baseline)),
  unit: 'reports/s',
  logOnly: median(rounds.map(({ logOnly }) => logOnly)),
  docsPerReport: median(rounds.map(({ docCount }) => docCount)) / REPORTS,
  store: STORE_NAME,
});
