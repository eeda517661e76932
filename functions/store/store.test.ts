import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { startTestCouch } from '../../tests/support/couchdb-stand-in';
import { openStore } from './open-store';
import { BEGINNING } from './store';
import { updateDoc } from './update';

const ids = (docs) => docs.map((doc) => doc?._id);
const photo = { contentType: 'image/jpeg', bytes: Buffer.from([255, 216, 0, 128, 10, 255]) };
const couchName = process.env.COUCHDB_URL ? 'CouchDB' : 'the CouchDB stand-in';

describe.each(['the embedded store', couchName])('%s', (kind) => {
  let couch, location, store, db;

  const put = (...names) => db.write(names.map((_id) => ({ _id })));
  const remove = (id) => updateDoc(db, id, () => ({ _deleted: true }));
  const range = async (options) => ids(await db.range(options));

  async function drain(since, limit) {
    const { changes, lastSeq } = await db.changes({ since, limit });
    expect(changes.length).toBeLessThanOrEqual(limit);
    return changes.length === 0 ? [] : [...changes, ...(await drain(lastSeq, limit))];
  }

  beforeAll(async () => {
    if (kind === couchName) couch = await startTestCouch();
  });
  afterAll(() => couch?.close());

  beforeEach(async () => {
    const dataDir = await mkdtemp(join(tmpdir(), 'hereabouts-store-'));
    location = { dataDir, couchdbUrl: couch?.newTownUrl() };
    store = await openStore(location);
    db = await store.open('records');
  });
  afterEach(async () => {
    await store.close();
    await rm(location.dataDir, { recursive: true });
  });

  it('keeps documents, state, files and sequences over a restart', async () => {
    await db.writeFile({ _id: 'a' }, photo);
    await db.writeState('seq', (await db.info()).lastSeq);
    await store.close();

    store = await openStore(location);
    db = await store.find('records');
    await put('b');
    expect(await db.readFile('a')).toEqual(photo);
    expect(await drain(await db.readState('seq'), 5)).toMatchObject([{ id: 'b' }]);
  });

  it('creates nothing for a stranger who asks after a database', async () => {
    await Promise.all(['area-2665_2810', 'org-a-1', 'org-a-1'].map((name) => store.open(name)));
    expect(await store.find('area-1_1')).toBeUndefined();
    expect(await store.list()).toEqual(['area-2665_2810', 'org-a-1', 'records']);
  });

  it('takes no path, and no database of the server itself, for a name', async () => {
    const names = ['', '..', '../records', 'records/', 'a%2Fb', '_users', '.lock', 'Records'];
    for (const name of [...names, 'records\n', 'other_records', 'a'.repeat(300)]) {
      expect(await store.find(name)).toBeUndefined();
      await expect(store.open(name)).rejects.toThrow('is no database name');
    }
  });

  it('answers each id in order, whether missing, deleted or asked twice', async () => {
    await put('a', 'b', 'gone');
    await remove('gone');
    const found = await db.getMany(['b', 'none', 'gone', 'a', 'b']);
    expect(ids(found)).toEqual(['b', undefined, undefined, 'a', 'b']);
    expect([await db.getMany([]), await db.write([])]).toEqual([[], []]);
    expect((await db.info()).docCount).toBe(2);
  });

  it('takes no id for a path or a command', async () => {
    const odd = ['..', 'a/b', 'a?b#c', 'a%2Fb', 'a+b c', 'a_local', 'é😀', 'constructor'];
    await put(...odd);
    for (const id of odd) expect((await db.get(id))._id).toBe(id);

    for (const id of ['', '_all_docs', '_design/guard', '_local/seq']) {
      expect(await db.get(id)).toBeUndefined();
      await expect(put(id)).rejects.toThrow('cannot start with "_"');
    }
  });

  it('gives back what was written, and shares no object with the caller', async () => {
    const fields = { text: 'ü\n\0"\\ud83d😀', list: [0.1, -30.03, 2 ** 53 - 1, null], no: {} };
    const doc = { _id: 'a', ...structuredClone(fields) };
    const [{ rev }] = await db.write([doc], { flush: true });
    expect(doc).toStrictEqual({ _id: 'a', ...fields });

    (await db.get('a')).list.pop();
    expect(await db.get('a')).toStrictEqual({ _id: 'a', _rev: rev, ...fields });
  });

  it('does not fail a batch for half an emoji', async () => {
    await db.write([{ _id: 'a', text: 'cut 😀'.slice(0, -1) }, { _id: 'b' }]);
    expect((await db.get('a')).text.toWellFormed()).toBe('cut \ufffd');
  });

  it('calls a stale or missing revision a conflict, and writes the rest', async () => {
    const [a] = await put('a', 'b');
    await db.write([{ _id: 'a', _rev: a.rev, n: 1 }]);
    const stale = { _id: 'a', _rev: a.rev, n: 2 };
    expect(await db.write([stale, { _id: 'c' }, { _id: 'b' }])).toEqual([
      { id: 'a', conflict: true },
      { id: 'c', rev: expect.stringMatching(/^1-/) },
      { id: 'b', conflict: true },
    ]);
  });

  // The stand-in is plain PouchDB, which has this very fault.
  it.skipIf(kind.includes('stand-in'))(
    'lets no refused write into a history, where it could win later',
    async () => {
      const [{ rev }] = await put('a');
      await db.write([1, 2, 3].map((n) => ({ _id: 'a', _rev: rev, n })));
      await db.write([{ _id: 'a', _rev: rev, n: 4 }]);
      await remove('a');
      expect(await db.get('a')).toBeUndefined();

      await put('a');
      expect(await db.get('a')).toEqual({ _id: 'a', _rev: expect.stringMatching(/^4-/) });
    },
  );

  it('brings no deleted document back for a writer who had read it before', async () => {
    const [{ rev }] = await put('a');
    await remove('a');
    for (const late of [{ _rev: rev }, { _deleted: true }]) {
      expect(await db.write([{ _id: 'a', ...late }])).toEqual([{ id: 'a', conflict: true }]);
    }
  });

  it('lets the first win when a batch holds one id twice', async () => {
    const docs = [9, 1, 9, 5].map((n) => ({ _id: 'a', n }));
    const results = await db.write(docs);
    expect(results.map((result) => !result.conflict)).toEqual([true, false, false, false]);
    expect((await db.get('a')).n).toBe(9);
  });

  it('invents no history for a revision of a document that it never had', async () => {
    expect(await db.write([{ _id: 'a', _rev: '3-abc' }])).toEqual([{ id: 'a', conflict: true }]);
  });

  it('lets one of many simultaneous writers of an id win', async () => {
    const results = await Promise.all([1, 2, 3, 4, 5].map((n) => db.write([{ _id: 'a', n }])));
    expect(results.flat().filter((result) => !result.conflict)).toHaveLength(1);
  });

  it('throws for a document that it cannot store, and goes on working', async () => {
    const writes = [db.write([{ _id: 'a', _secret: 1 }]), put('b')];
    await expect(writes[0]).rejects.toThrow('_secret');
    expect(await writes[1]).toMatchObject([{ id: 'b', rev: expect.any(String) }]);
  });

  it('loses no update among simultaneous read-modify-writes', async () => {
    const raise = () => updateDoc(db, 'a', (current) => ({ n: (current?.n ?? 0) + 1 }));
    await Promise.all(Array.from({ length: 20 }, raise));
    const last = await raise();
    expect(last.n).toBe(21);
    expect(await updateDoc(db, 'a', () => undefined)).toEqual(last);
  });

  it('keeps nothing in a tombstone, and continues its history when the id returns', async () => {
    const [first] = await db.write([{ _id: 'a', name: 'private' }]);
    const [second] = await db.write([{ ...(await db.get('a')), _deleted: true }]);
    const _revisions = { start: 2, ids: [second.rev.slice(2), first.rev.slice(2)] };
    const tombstone = { _id: 'a', _rev: second.rev, _deleted: true, _revisions };
    expect(await db.revisions(['none', 'a'])).toEqual([undefined, tombstone]);

    const [third] = await db.write([{ _id: 'a', name: 'private' }]);
    const [again] = await db.revisions(['a']);
    expect(again._revisions).toEqual({ start: 3, ids: [third.rev.slice(2), ..._revisions.ids] });
  });

  it('remembers enough of a feed document for a device that was long away', async () => {
    db = await store.open('town');
    for (let n = 0; n < 60; n++) await updateDoc(db, 'a', () => ({ n }));
    expect((await db.revisions(['a']))[0]._revisions.ids).toHaveLength(60);
  });

  it('keeps a range to its prefix, in byte order, without design documents', async () => {
    const inside = ['p:', 'p:B', 'p:a', 'p:é', 'p:\uffef', 'p:😀'];
    await put('A', 'p', 'p;', ...inside.toReversed());
    expect(await range({ prefix: 'p:' })).toEqual(inside);
    expect(await range({ prefix: 'p:', descending: true })).toEqual(inside.toReversed());
    expect(await range({ prefix: '', after: 'A', limit: 1 })).toEqual(['p']);
    expect(await range({ prefix: '', limit: 0 })).toEqual([]);
  });

  it('pages a range both ways past tombstones, and no cursor leads out of it', async () => {
    await put('a', 'o', 'p:', 'p:1', 'p:2', 'p:3', 'p:4', 'p:5', 'q', 'z');
    for (const id of ['p:2', 'p:3']) await remove(id);
    const page = (after, descending) => range({ prefix: 'p:', after, descending, limit: 2 });

    expect(await page('p:')).toEqual(['p:1', 'p:4']);
    expect(await page('p:2')).toEqual(['p:4', 'p:5']);
    expect(await page('p:5', true)).toEqual(['p:4', 'p:1']);
    expect([await page('a'), await page('q')]).toEqual([['p:', 'p:1'], []]);
    expect([await page('z', true), await page('o', true)]).toEqual([['p:5', 'p:4'], []]);
    expect(await page('p:', true)).toEqual([]);
  });

  it('cuts no long batch, range or list of ids short', async () => {
    const many = Array.from({ length: 2100 }, (_, n) => `n:${10_000 + n}`);
    expect((await put(...many)).map((result) => result.id)).toEqual(many);
    expect(await range({ prefix: 'n:' })).toEqual(many);
    expect(ids(await db.getMany(many))).toEqual(many);
  });

  it("shows no one another's inbox, and takes no document without an owner", async () => {
    db = await store.open('inbox');
    await put('ann:r:1', 'ann:r:2', 'ann:s', 'anna:r:1');
    expect(await range({ prefix: 'ann:' })).toEqual(['ann:r:1', 'ann:r:2', 'ann:s']);
    expect(await range({ prefix: 'ann:r:', after: 'b', descending: true })).toHaveLength(2);
    expect(await range({ prefix: 'ann:', after: 'ann:r:1', limit: 1 })).toEqual(['ann:r:2']);
    expect(await db.get('ownerless')).toBeUndefined();
    await expect(put('ownerless')).rejects.toThrow('<account>:<rest>');
  });

  it('gives no empty page while changes follow, and each document once', async () => {
    await put('a', 'b', 'c');
    for (const n of [1, 2, 3]) await updateDoc(db, 'a', () => ({ n }));
    await remove('b');
    await db.writeState('seq', 1);

    const changes = await drain(BEGINNING, 1);
    expect(changes.map(({ id }) => id)).toEqual(['c', 'a', 'b']);
    expect(ids(changes.map(({ doc }) => doc))).toEqual(['c', 'a', undefined]);
    expect(changes[1]).toMatchObject({ rev: (await db.get('a'))._rev, doc: { n: 3 } });
    expect(await drain(changes[0].seq, 9)).toMatchObject([{ id: 'a' }, { id: 'b' }]);
  });

  it('starts over, and skips nothing, after a sequence that it cannot read', async () => {
    await put('a');
    for (const since of ['12-from-another-store', 'now', '']) {
      await db.waitForChange(since, new AbortController().signal);
      expect(await drain(since, 9)).toMatchObject([{ id: 'a' }]);
    }
  });

  it('misses no change, whether it came before the wait or during it', async () => {
    const { signal } = new AbortController();
    const { lastSeq } = await db.changes({ since: BEGINNING, limit: 9 });
    const events = [];
    const waiting = db.waitForChange(lastSeq, signal).then(() => events.push('woke'));

    await db.writeState('seq', 1, { flush: true });
    events.push('writing');
    await Promise.all([put('a'), waiting]);
    await db.waitForChange(lastSeq, signal);
    expect(events).toEqual(['writing', 'woke']);
  });

  it('ends a wait when it is aborted, or the store closes', async () => {
    const { lastSeq } = await db.info();
    const stop = new AbortController();
    const waiting = db.waitForChange(lastSeq, stop.signal);
    stop.abort();
    await expect(waiting).resolves.toBeUndefined();
    await expect(db.waitForChange(lastSeq, stop.signal)).resolves.toBeUndefined();

    const atClose = db.waitForChange(lastSeq, new AbortController().signal);
    await store.close();
    await expect(atClose).resolves.toBeUndefined();
  });

  it('keeps the last state written, of any size and under any name', async () => {
    for (const value of ['x'.repeat(3_000_000), { _a: [1] }, 0, null]) {
      await db.writeState('../a b', value);
      expect(await db.readState('../a b')).toEqual(value);
    }
    await Promise.all(['x'.repeat(500_000), 2, 3].map((value) => db.writeState('n', value)));
    expect([await db.readState('n'), await db.readState('..')]).toEqual([3, undefined]);
  });

  it('keeps a file through an update, and frees it with its document alone', async () => {
    for (const _id of ['a', 'twin']) await db.writeFile({ _id }, photo, { flush: true });
    expect(await db.writeFile({ _id: 'a' }, photo)).toEqual({ id: 'a', conflict: true });
    await updateDoc(db, 'a', (current) => ({ ...current, cited: true }));
    expect(await db.readFile('a')).toEqual(photo);

    await remove('a');
    await put('a');
    expect([await db.readFile('a'), await db.readFile('none')]).toEqual([undefined, undefined]);
    expect(await db.readFile('twin')).toEqual(photo);
  });

  it('keeps documents, files and states through a compaction', async () => {
    await db.writeFile({ _id: 'a' }, photo);
    await put('gone');
    await remove('gone');
    await db.writeState('n', 1);

    await db.compact();

    expect((await db.range({ prefix: '' })).map(({ _id }) => _id)).toEqual(['a']);
    expect([await db.readFile('a'), await db.readState('n')]).toEqual([photo, 1]);
  });

  it('replaces a file, even with an empty one or with text', async () => {
    for (const text of ['first', '', '{"a": 1}', '{"a": 1}']) {
      const file = { contentType: 'application/json', bytes: Buffer.from(text) };
      await db.writeFile({ _id: 'a', ...(await db.get('a')) }, file);
      expect(await db.readFile('a')).toEqual(file);
    }
  });
});
