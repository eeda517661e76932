import { describe, expect, it, onTestFinished } from 'vitest';
import * as z from 'zod';
import { HOUR_MS } from '../../src/domain/actions/clock';
import { entryId } from '../../src/domain/actions/derived-id';
import { inboxPublication, publication } from '../../src/domain/feeds/feed-doc';
import { put, recordType } from '../../src/domain/records/records';
import { sampleContent } from '../../tests/support/alert-samples';
import { startTestCouch } from '../../tests/support/couchdb-stand-in';
import { listenTo } from '../../tests/support/event-listener';
import { holdAt } from '../../tests/support/held-worker';
import { startTestTown } from '../../tests/support/test-town';
import { MODULES } from '../modules/modules';
import { openStore } from '../store/open-store';

const TALLIES = recordType('tally');
/** Several slices, on either store. */
const BACKLOG = process.env.COUCHDB_URL ? 2_500 : 600;

/** An ordinary and an urgent kind that write the same records. */
const count = (name, isUrgent) => ({
  name,
  isUrgent,
  roles: ['citizen'],
  schema: z.string(),
  rule(records, { id, payload, author }) {
    if (payload === 'faulty') throw new TypeError('A fault in the rule.');
    const ids = [...(records.get(TALLIES, payload)?.ids ?? []), id];
    return { writes: [put(TALLIES, { id: payload, ids, authorId: author.id })] };
  },
});
const publish = (tally) => [
  { ...publication('live', TALLIES, tally), isUrgent: true },
  inboxPublication(tally.authorId, TALLIES, tally),
];
const modules = [
  ...MODULES,
  { kinds: [count('slow', false), count('quick', true)], publishers: [{ type: TALLIES, publish }] },
];

async function setUp(options = {}) {
  const town = await startTestTown({ modules, ...options });
  onTestFinished(town.close);
  const resident = await town.signIn();
  await town.settled();

  const actionOf = (id, kind, payload, more = {}) => {
    const times = { createdAt: Date.now(), sentAt: Date.now(), arrivedAt: Date.now() };
    return { id, kind, payload, v: 1, author: resident.profile, ...times, ...more };
  };
  const backlog = (size = BACKLOG) =>
    Array.from({ length: size }, (_, n) => actionOf(`slow${1e4 + n}`, 'slow', `t${n % 50}`));

  /** The ids of the actions, in the order of their decisions. */
  async function decided() {
    await town.settled();
    const records = await town.services.store.open('records');
    const docs = await records.range({ prefix: `decision:${resident.id}:` });
    return docs.sort((a, b) => a.serial - b.serial).map(({ data }) => data.receipt.actionId);
  }

  /** The same, in the order in which their receipts were published. */
  async function receipted() {
    await town.settled();
    const docs = await (await town.services.store.open('inbox')).range({ prefix: resident.id });
    return docs.sort((a, b) => a.seq - b.seq).flatMap(({ data }) => data.actionId ?? []);
  }
  return { town, resident, actionOf, backlog, decided, receipted };
}

describe('overtaking', () => {
  it('decides an urgent action ahead of a backlog, and one of a forbidden role in turn', async () => {
    const { town, actionOf, backlog, decided } = await setUp();
    const intake = await holdAt(town.services.store, 'records', 'journal');
    await town.services.actions.append(backlog());
    await intake.reached;
    await town.services.actions.append([actionOf('forbidden', 'alert.send', sampleContent())]);
    await town.services.actions.append([actionOf('help', 'quick', 't0')]);
    intake.release();

    const order = await decided();
    expect(order.indexOf('help')).toBeLessThanOrEqual(BACKLOG / 2);
    expect(order.slice(BACKLOG + 1)).toEqual(['forbidden']);
  });

  it('publishes its receipt ahead of a backlog, and never an older version after it', async () => {
    const { town, resident, actionOf, backlog, receipted } = await setUp();
    const { store, actions, nudges } = town.services;
    const lengths = [];
    nudges.listenForUrgent(({ key, data }) => key === 'tally:t0' && lengths.push(data.ids.length));
    const isDecided = async (id) => (await actions.receiptsOf(resident.id, [id]))[0];

    const publishing = await holdAt(store, 'inbox', 'publish');
    const slow = backlog();
    await actions.append(slow);
    await expect.poll(() => isDecided(slow.at(-1).id), { timeout: 25_000 }).toBeDefined();
    const passedOn = await holdAt(store, 'records', 'intake-urgent');
    await actions.append([actionOf('help', 'quick', 't0')]);
    await passedOn.reached;
    passedOn.release();
    publishing.release();

    expect((await receipted()).indexOf('help')).toBeLessThan(BACKLOG - 100);
    expect(lengths).toEqual([...new Set(lengths)].sort((a, b) => a - b));
    expect(lengths.at(-1)).toBe(BACKLOG / 50 + 1);
  });

  it('takes along what it follows, from the end of the backlog', async () => {
    const { town, actionOf, backlog, decided } = await setUp();
    const intake = await holdAt(town.services.store, 'records', 'journal');
    await town.services.actions.append(backlog());
    await town.services.actions.append([
      actionOf('z1', 'slow', 'chain'),
      actionOf('z2', 'slow', 'chain', { follows: 'z1' }),
    ]);
    await town.services.actions.append([actionOf('help', 'quick', 'chain', { follows: 'z2' })]);
    intake.release();

    const early = (await decided()).slice(0, BACKLOG / 2);
    expect(early.filter((id) => !id.startsWith('slow'))).toEqual(['z1', 'z2', 'help']);
  });

  it('waits for an action that it follows and that has not arrived', async () => {
    const { town, actionOf, decided } = await setUp();
    await town.services.actions.append([actionOf('help', 'quick', 't', { follows: 'late' })]);
    expect(await decided()).toEqual([]);

    await town.services.actions.append([actionOf('late', 'slow', 't')]);
    expect(await decided()).toEqual(['late', 'help']);
  });

  it('goes first after a restart with a backlog on disk', async () => {
    const { town, actionOf, backlog, decided } = await setUp();
    const records = await town.services.store.open('records');
    const real = records.writeState;
    records.writeState = (name, ...rest) =>
      name === 'journal' ? Promise.reject(new Error('The disk is full.')) : real(name, ...rest);
    await town.services.actions.append(backlog());
    await town.services.actions.append([actionOf('help', 'quick', 't0')]);

    await town.restart();
    expect((await decided()).indexOf('help')).toBe(0);
  });

  it('spends one try of a failing rule, although both lanes bring the action', async () => {
    const { town, resident, actionOf } = await setUp();
    await town.services.actions.append([actionOf('bad', 'quick', 'faulty')]);
    await resident.act('quick', 'after');
    await town.settled();

    const hold = await (await town.services.store.open('records')).get(`hold:${resident.id}:bad`);
    expect(hold.data.attempts).toBe(1);
  });

  it('is not held up by the rate limit that ordinary actions have used up', async () => {
    const { resident } = await setUp();
    const remaining = async (kind) => {
      const docs = [{ _id: crypto.randomUUID(), v: 1, createdAt: 0, kind, payload: 't' }];
      const replies = [
        await resident.post('/sync/actions/_bulk_docs', { docs }),
        await resident.post('/api/actions', { kind, payload: 't' }),
      ];
      return replies.map(({ headers }) => +headers.get('x-ratelimit-remaining'));
    };

    const [first] = await remaining('slow');
    expect(await remaining('slow')).toEqual([first - 1, first - 1]);
    expect(await remaining('quick')).toEqual([first, first]);
  });

  it("is served by a gateway that another process's workers stand behind", async () => {
    const couch = await startTestCouch();
    onTestFinished(() => couch.close());
    const couchdbUrl = couch.newTownUrl();
    const connect = async () => ({ store: await openStore({ dataDir: '', couchdbUrl }) });
    const { town, backlog, decided } = await setUp(await connect());
    // With its clock behind, it never finds that the lease has run out.
    const now = () => Date.now() - HOUR_MS;
    const standby = await startTestTown({ modules, now, ...(await connect()) });
    onTestFinished(standby.close);
    const [here, there] = [await listenTo(town.url), await listenTo(standby.url)];
    const operator = await standby.signIn('operator');

    const intake = await holdAt(town.services.store, 'records', 'journal');
    const unknown = backlog(1_100).map((action) => ({ ...action, kind: 'unknown' }));
    await standby.services.actions.append(unknown);
    await intake.reached;
    await operator.push({ _id: 'alert', kind: 'alert.send', payload: sampleContent() });
    intake.release();

    await Promise.all([here.nudgedAbout('live'), there.nudgedAbout('live'), decided()]);
    const key = `alert:${entryId(operator.id, 'alert')}`;
    expect([here.urgent(), there.urgent()]).toMatchObject([[{ key }], [{ key }]]);
    const records = await town.services.store.open('records');
    const last = await records.get(`decision:${unknown[0].author.id}:${unknown.at(-1).id}`);
    expect((await records.get(`decision:${operator.id}:alert`)).serial).toBeLessThan(last.serial);
  }, 300_000);
});

describe('a crash', () => {
  it('never announces what is not on disk', async () => {
    const { town, resident, actionOf } = await setUp();
    const heard = [];
    town.services.nudges.listenForUrgent((news) => heard.push(news));
    const intake = await holdAt(town.services.store, 'records', 'journal');
    await town.services.actions.append([actionOf('help', 'quick', 't')]);
    await intake.reached;
    await resident.get('/api/me');
    expect(heard).toEqual([]);

    intake.release();
    await town.settled();
    expect(heard).toMatchObject([{ data: { ids: ['help'] } }]);
  });

  const crashes = [0, 1, 2, 3, 4, 5, 6, 7, 8].flatMap((at) => [
    { at, isDone: false },
    { at, isDone: true },
  ]);

  it.each(crashes)(
    'loses and repeats nothing at write $at (done: $isDone)',
    async ({ at, isDone }) => {
      const { town, resident, actionOf, backlog } = await setUp();
      const { store, actions, nudges } = town.services;
      const heard = [];
      nudges.listenForUrgent(({ data }) => heard.push(...data.ids));

      let writes = 0;
      for (const name of ['records', 'inbox', 'live', 'urgent']) {
        const database = await store.open(name);
        for (const method of ['write', 'writeState']) {
          const real = database[method];
          database[method] = async (what, ...rest) => {
            const isWorkers = what[0]?._id !== 'lease:workers' && what[0]?.stage !== 'arrived';
            if (!isWorkers || writes++ !== at) return real(what, ...rest);
            if (isDone) await real(what, ...rest);
            throw new Error('The power failed.');
          };
        }
      }
      await actions.append([...backlog(2), actionOf('help', 'quick', 't0')]);
      await town.settled();
      await resident.act('quick', 'after');
      await town.settled();

      const tallies = await resident.feed('live', 'tally');
      expect(tallies.find(({ id }) => id === 't0').ids.sort()).toEqual(['help', 'slow10000']);
      expect(heard).toContain('help');
      await expect
        .poll(() => town.logLines.join(), { timeout: 30_000 })
        .toContain('The power failed.');
      const { results } = (await resident.get('/sync/inbox/_changes')).body;
      expect(new Set(results.map(({ seq }) => seq)).size).toBe(4 + 3);
    },
  );
});
