import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import fc from 'fast-check';
import PouchDB from 'pouchdb';
import { afterEach, beforeEach, expect, it, onTestFinished } from 'vitest';
import { openStore, StoreInUseError } from '../open-store';
import { BEGINNING } from '../store';
import { updateDoc } from '../update';

let dataDir;
beforeEach(async () => {
  dataDir = await mkdtemp(join(tmpdir(), 'hereabouts-embedded-'));
  onTestFinished(() => rm(dataDir, { recursive: true }));
});

let store;
const open = async (name) => (store = await openStore({ dataDir })).open(name);
afterEach(() => store?.close());

/** A process that writes for ever, and prints each id once its write is acknowledged. */
function startWriter() {
  const program = `
    import { openStore } from ${JSON.stringify(new URL('../open-store.ts', import.meta.url))};
    const db = await (await openStore({ dataDir: process.argv[1] })).open('actions');
    for (let n = 0; ; n++) {
      await db.write([{ _id: 'a' + n }], { flush: true });
      console.log('a' + n);
    }`;
  const flags = ['--import', 'tsx', '--input-type=module', '--eval', program, dataDir];
  const child = spawn(process.execPath, flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const kill = () => (child.kill('SIGKILL'), closed);
  onTestFinished(kill);
  return { lines: createInterface(child.stdout), kill };
}

async function bytesOnDisk(name) {
  const folder = join(dataDir, 'store', name);
  const files = await readdir(folder);
  return Buffer.concat(await Promise.all(files.map((file) => readFile(join(folder, file)))));
}

it('loses no flushed write to SIGKILL, and leaves no lock behind', async () => {
  const writer = startWriter();
  const acknowledged = [];
  for await (const id of writer.lines) if (acknowledged.push(id) === 50) void writer.kill();
  await writer.kill();

  const found = await (await open('actions')).getMany(acknowledged);
  expect(acknowledged.length).toBeGreaterThanOrEqual(50);
  expect(found.map((doc) => doc?._id)).toEqual(acknowledged);
});

it('tells a second process that the folder is in use', async () => {
  const writer = startWriter();
  await once(writer.lines, 'line');

  const error = await openStore({ dataDir }).catch((error) => error);
  expect(error).toBeInstanceOf(StoreInUseError);
  expect(error.message).toBe(`The data folder ${dataDir} is in use by another Hereabouts process.`);
});

it('finishes the writes under way when it closes, and refuses later ones', async () => {
  const db = await open('records');
  const writes = ['a', 'b'].map((_id) => db.write([{ _id }], { flush: true }));
  await Promise.all([...writes, store.close()]);

  await expect(db.write([{ _id: 'c' }])).rejects.toThrow('closed');
  await expect(db.writeState('seq', 1)).rejects.toThrow('closed');
  await expect(db.range({ prefix: '' })).rejects.toThrow();
  expect((await (await open('records')).info()).docCount).toBe(2);
});

it('fails only the caller whose document is bad among writes that share a batch', async () => {
  const db = await open('records');
  const docs = [{ _id: 'a' }, { _id: 'b' }, { _id: 'c', _bad: 1 }, { _id: 'd' }];
  const outcomes = await Promise.allSettled(docs.map((doc) => db.write([doc])));
  const revs = outcomes.map((outcome) => outcome.value?.[0].rev.slice(0, 2));
  expect(revs).toEqual(['1-', '1-', undefined, '1-']);
});

it('never reads a document as absent while it is being replaced', async () => {
  const db = await open('records');
  await db.write([{ _id: 'a' }]);
  let isWriting = true;
  const reading = async () => {
    while (isWriting) expect(await db.range({ prefix: 'a' })).toHaveLength(1);
  };
  const writing = async () => {
    for (let n = 0; n < 300; n++) await updateDoc(db, 'a', () => ({ n }));
    isWriting = false;
  };

  await Promise.all([reading(), reading(), writing()]);
  expect((await db.revisions(['a']))[0]._revisions).toMatchObject({
    start: 301,
    ids: { length: 50 },
  });
});

it.each(['accounts', 'media'])('leaves nothing replaced or deleted in %s on disk', async (name) => {
  const db = await open(name);
  const [kept, deleted] = [randomBytes(50_000), randomBytes(50_000)];
  await db.writeFile({ _id: 'kept' }, { contentType: 'image/jpeg', bytes: kept });
  await db.writeFile({ _id: 'deleted' }, { contentType: 'image/jpeg', bytes: deleted });
  await db.write([{ _id: 'code', hash: 'QWZXJKVB' }]);
  expect((await bytesOnDisk(name)).includes('QWZXJKVB')).toBe(true);

  await updateDoc(db, 'deleted', () => ({ _deleted: true }));
  await updateDoc(db, 'code', () => ({ hash: null }));
  await store.close();

  const disk = await bytesOnDisk(name);
  const traces = [kept.subarray(100, 132), deleted.subarray(100, 132), 'QWZXJKVB'];
  expect(traces.map((trace) => disk.includes(trace))).toEqual([true, false, false]);
});

it("reads PouchDB's files as PouchDB does, after any writes", async () => {
  const write = fc.record({
    id: fc.constantFrom('a', 'b', 'é'),
    _deleted: fc.boolean(),
    n: fc.nat(),
  });
  const batches = fc.array(fc.array(write, { maxLength: 4 }), { maxLength: 30, size: 'max' });

  const property = fc.asyncProperty(batches, async (batches) => {
    const db = await open('accounts');
    for (const batch of batches) {
      const current = await db.getMany(batch.map(({ id }) => id));
      await db.write(
        batch.map(({ id, ...doc }, at) => ({ ...doc, _id: id, _rev: current[at]?._rev })),
      );
    }
    const docs = await db.range({ prefix: '' });
    const { changes } = await db.changes({ since: BEGINNING, limit: 100 });
    const revisions = await db.revisions(changes.map(({ id }) => id));
    await store.close();

    const pouch = new PouchDB(join(dataDir, 'store', 'accounts'));
    try {
      const { results } = await pouch.changes();
      const latest = results.map(({ id, changes }) => pouch.get(id, { ...changes[0], revs: true }));
      expect(docs).toEqual(
        (await pouch.allDocs({ include_docs: true })).rows.map(({ doc }) => doc),
      );
      expect(changes.map(({ seq }) => Number(seq))).toEqual(results.map(({ seq }) => seq));
      expect(revisions).toEqual(await Promise.all(latest));
    } finally {
      await pouch.close();
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
});
