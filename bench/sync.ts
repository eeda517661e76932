/**
 * One person's catch-up, from nothing to their 20 documents, among 30,000.
 *
 * Ours is the app's own pull, through the gateway over HTTP. The baseline is PouchDB's filtered
 * replication from one shared database of the same documents: over HTTP from CouchDB, and within
 * the process where the store is embedded. Both end in an open, empty PouchDB on disk.
 */
import 'fake-indexeddb/auto';
import { join } from 'node:path';
import PouchDB from 'pouchdb';
import type { RunningTown } from '../functions/cli/open-town';
import { whenSettled } from '../functions/workers/settled';
import { pullFeed } from '../src/device/feeds/pull-feed';
import { connect } from '../src/device/network/connection';
import type { Platform } from '../src/device/platform';
import { openShelf } from '../src/device/storage/shelf';
import { takeTurns } from '../src/device/turns';
import { INBOX_FEED } from '../src/domain/feeds/feed-names';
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

const PEOPLE = 1_500;
/** Each leaves a report and a receipt in the inbox. */
const REPORTS_EACH = 10;
const ROUNDS = 9;

type Person = Awaited<ReturnType<typeof newResident>>;

const place = await newTownPlace();
const shelf = openShelf();

async function fillInbox(town: RunningTown): Promise<Person[]> {
  const people = await Promise.all(Array.from({ length: PEOPLE }, () => newResident(town)));
  for (let turn = 0; turn < REPORTS_EACH; turn += 1) {
    const actions = people.map(({ id: authorId }, at) => {
      const { _id: id, ...sent } = nthReport(turn * PEOPLE + at);
      const author = { id: authorId, role: 'citizen' as const, organisationId: null };
      return { ...sent, id, author, arrivedAt: sent.sentAt };
    });
    await town.services.actions.append(actions);
  }
  await whenSettled(town.services);
  return people;
}

async function shareInbox({ services }: RunningTown): Promise<PouchDB.Database> {
  const { COUCHDB_URL, DATA_DIR } = place.env;
  const shared = new PouchDB(COUCHDB_URL ? `${COUCHDB_URL}_shared` : join(DATA_DIR, 'shared'));
  const docs = await docsSince(await services.store.open(INBOX_FEED));
  for (const batch of inBatches(docs, 1_000)) {
    await shared.bulkDocs(
      batch.map(({ _rev, ...doc }) => ({ ...doc, owner: doc._id.split(':')[0] })),
    );
  }
  return shared;
}

function pullOwnFeed(town: RunningTown, person: Person, local: PouchDB.Database): Promise<unknown> {
  const platform: Platform = {
    fetch: (path, init) => fetch(town.url + path, init),
    now: Date.now,
    shelf,
    withDatabase: (_name, work) => work(local as never),
    lock: takeTurns(),
    tellTabs: () => undefined,
    afterStartup: Promise.resolve(),
    reportFault: console.error,
  };
  const connection = connect(platform, { readToken: () => person.token });
  return pullFeed({ id: person.id, connection, platform }, INBOX_FEED);
}

async function timeCatchUp(pull: (local: PouchDB.Database) => Promise<unknown>): Promise<number> {
  const local = new PouchDB(join(place.env.DATA_DIR, crypto.randomUUID()));
  await local.info();

  const startedAt = performance.now();
  await pull(local);
  const elapsedMs = performance.now() - startedAt;

  const { doc_count } = await local.info();
  if (doc_count !== 2 * REPORTS_EACH) throw new Error(`The catch-up gave ${doc_count} documents.`);
  await local.close();
  return elapsedMs;
}

await withBenchTown(async (town) => {
  const people = await fillInbox(town);
  const shared = await shareInbox(town);
  const [ours, baseline]: [number[], number[]] = [[], []];

  for (const person of people.slice(0, ROUNDS)) {
    const selector = { owner: person.id };
    baseline.push(await timeCatchUp(async (local) => local.replicate.from(shared, { selector })));
    ours.push(await timeCatchUp((local) => pullOwnFeed(town, person, local)));
  }

  const documents = (await shared.info()).doc_count;
  await shared.destroy();
  report({
    name: 'sync',
    ours: median(ours),
    baseline: median(baseline),
    unit: 'ms',
    documents,
    store: STORE_NAME,
  });
}).finally(place.remove);
