import { describe, expect, it } from 'vitest';
import { startEpoch } from '../../../functions/store/feed-storage';
import { gate, sendReport, statesOf, townAndPhone } from '../../../tests/support/phone-story';
import { CENTRE, rubbishAt } from '../../../tests/support/samples';
import { NO_SIGNAL, until, WORKING, type Network } from '../../../tests/support/test-phone';
import { PUBLIC_CASES } from '../../domain/cases/view-types';
import { offsetBy } from '../../domain/geo/position';
import { CATEGORIES } from '../../domain/town/category';
import { connect } from '../network/connection';
import { heldAreas } from './held-areas';
import { pullFeed } from './pull-feed';
import { readHead, readRows } from './stored-feed';

const story = townAndPhone();

async function reportAt(...eastMeters: number[]) {
  const person = await story.town.signIn();
  for (const east of eastMeters) await person.report(rubbishAt(offsetBy(CENTRE, east, 0)));
  return (await story.town.guest.get('/api/areas')).body[0].feed as string;
}

function publicOwner() {
  const platform = story.phone.platform();
  return { id: 'public', platform, connection: connect(platform) };
}

async function onDisk(feed: string) {
  const owner = publicOwner();
  const head = await readHead(owner, feed);
  return head ? readRows(owner, feed, head, 0) : [];
}

/** Pages of one document, of which the network lets only so many through. */
function smallPages(allowedCount: number): Network {
  return async ({ path }) => {
    if (allowedCount-- <= 0) throw new TypeError('Cut');
    return fetch(story.town.url + path.replace(/limit=\d+/, 'limit=1'));
  };
}

const count = (wanted: number) => (state) => state.items.length === wanted;

describe('pulling', () => {
  it('follows a nudge, and has the cases after a restart with no signal', async () => {
    const feed = await reportAt(0);
    const device = await story.phone.open();
    const cases = device.feeds.watch([feed], PUBLIC_CASES);
    cases.subscribe(() => undefined);
    await until(cases, count(1));
    await reportAt(50);
    await until(cases, count(2));
    await device.syncNow();
    device.close();

    story.phone.network = NO_SIGNAL;
    const reopened = await story.phone.open();
    expect((await until(reopened.feeds.watch([feed], PUBLIC_CASES), count(2))).status).toBe(
      'ready',
    );
    expect(reopened.feeds.areas.get().items).toMatchObject([{ feed, isHeld: true }]);
  });

  it('says that a feed is unavailable where it was never fetched', async () => {
    story.phone.network = NO_SIGNAL;
    const { feeds } = await story.phone.open();
    const state = await until(
      feeds.watch(['town'], CATEGORIES),
      ({ status }) => status !== 'loading',
    );
    expect(state).toEqual({ items: [], status: 'unavailable' });
  });

  it('shows a first pull before PouchDB is needed, and a warm start without it', async () => {
    const startup = gate();
    const device = await story.phone.open({ afterStartup: startup.opened });
    const { items } = await until(
      device.feeds.watch(['town'], CATEGORIES),
      (state) => state.items.length,
    );
    expect(await onDisk('town')).toEqual([]);
    startup.open();
    await device.syncNow();
    device.close();

    story.phone.network = NO_SIGNAL;
    const warm = await story.phone.open({
      withDatabase: () => Promise.reject(new Error('Loaded')),
    });
    expect(
      (await until(warm.feeds.watch(['town'], CATEGORIES), count(items.length))).items,
    ).toEqual(items);
  });

  it('reads PouchDB where the snapshot is missing or behind', async () => {
    const feed = await reportAt(0);
    const device = await story.phone.open();
    await until(device.feeds.watch([feed], PUBLIC_CASES), count(1));
    await expect
      .poll(() => story.phone.shelf.keys(`public/feed/${feed}/snapshot`), { timeout: 20_000 })
      .toHaveLength(1);
    device.close();
    await reportAt(50);
    await pullFeed(publicOwner(), feed);

    story.phone.network = NO_SIGNAL;
    const behind = await story.phone.open();
    await until(behind.feeds.watch([feed], PUBLIC_CASES), count(2));
    await story.phone.shelf.remove([`public/feed/${feed}/snapshot`]);
    const missing = await story.phone.open();
    const { items } = await until(missing.feeds.watch([feed], PUBLIC_CASES), count(2));
    expect(new Set(items)).toEqual(new Set(behind.feeds.watch([feed], PUBLIC_CASES).get().items));
  });

  it('goes on from the last whole page after a cut', async () => {
    const feed = await reportAt(0, 50, 100);
    story.phone.network = smallPages(2);
    await expect(pullFeed(publicOwner(), feed)).rejects.toThrow('no connection');
    expect(await onDisk(feed)).toHaveLength(2);

    story.phone.network = smallPages(1);
    await pullFeed(publicOwner(), feed);
    expect(await onDisk(feed)).toHaveLength(3);
  });

  it('repeats a page, and skips none, when storing it fails', async () => {
    const feed = await reportAt(0);
    await pullFeed(publicOwner(), feed);
    await reportAt(50);
    const crashing = publicOwner();
    crashing.platform.withDatabase = () => Promise.reject(new Error('Crash'));
    await expect(pullFeed(crashing, feed)).rejects.toThrow('Crash');

    await pullFeed(publicOwner(), feed);
    expect(await onDisk(feed)).toHaveLength(2);
  });

  it('keeps one revision of a case that changes between pulls, and drops one that goes', async () => {
    const feed = await reportAt(0, 50);
    for (let round = 0; round < 3; round++) {
      await pullFeed(publicOwner(), feed);
      await reportAt(0);
      await reportAt(0);
    }
    const database = await story.town.services.store.open(feed);
    const docs = await database.range({ prefix: 'case:' });
    const { _id, _rev } = docs.find(({ data }) => data.reportCount === 1);
    await database.write([{ _id, _rev, _deleted: true }]);
    const { copyId } = await pullFeed(publicOwner(), feed);

    const { rows } = await story.phone.withDatabase(`public-${feed}-${copyId}`, (copy) =>
      copy.allDocs({ include_docs: true, conflicts: true }),
    );
    expect(rows.map(({ doc }) => [doc.data.reportCount, doc._conflicts])).toEqual([[7, undefined]]);
  });
});

describe('a new epoch', () => {
  async function startAnewWithout(feed: string, key: string) {
    const database = await story.town.services.store.open(feed);
    const { _id, _rev } = await database.get(key);
    await database.write([{ _id, _rev, _deleted: true }]);
    await startEpoch(database);
  }

  /** A pruned feed has no tombstones. */
  const pruned: Network = async (request, forward) => {
    if (!request.path.includes('_changes')) return NO_SIGNAL(request, forward);
    const page = await (await forward()).json();
    return Response.json({ ...page, results: page.results.filter(({ deleted }) => !deleted) });
  };

  it('swaps in a fresh copy, and leaves the outbox alone', async () => {
    const feed = await reportAt(0, 50);
    const { device } = await story.signedIn();
    const cases = device.feeds.watch([feed], PUBLIC_CASES);
    cases.subscribe(() => undefined);
    const { items } = await until(cases, count(2));

    story.phone.network = pruned;
    await sendReport(device);
    await startAnewWithout(feed, `case:${items[0].id}`);
    await device.syncNow();

    expect(cases.get().items).toEqual([items[1]]);
    expect(await onDisk(feed)).toHaveLength(1);
    expect((await story.phone.databaseNames()).filter((name) => name.includes(feed))).toHaveLength(
      1,
    );
    expect(statesOf(device)).toEqual(['waiting']);
  });

  it('keeps the old copy while the new one is not whole', async () => {
    const feed = await reportAt(0, 50, 100);
    await pullFeed(publicOwner(), feed);
    await startEpoch(await story.town.services.store.open(feed));

    story.phone.network = smallPages(2);
    await expect(pullFeed(publicOwner(), feed)).rejects.toThrow('no connection');
    expect(await onDisk(feed)).toHaveLength(3);
  });
});

describe('areas', () => {
  it('hears of a town’s first area, and keeps it for offline use unasked', async () => {
    const device = await story.phone.open();
    await until(device.feeds.areas, ({ status }) => status === 'ready');
    const feed = await reportAt(0);
    await expect.poll(() => onDisk(feed), { timeout: 20_000 }).toHaveLength(1);
  });

  it('keeps an area whose nudge it missed, at the next contact', async () => {
    const first = await reportAt(0);
    const device = await story.phone.open({ lead: async () => undefined });
    await expect.poll(() => onDisk(first), { timeout: 20_000 }).toHaveLength(1);
    await device.syncNow();
    await reportAt(20_000);
    await device.syncNow();

    const { feed } = device.feeds.areas.get().items.find((area) => area.feed !== first);
    await expect.poll(() => onDisk(feed), { timeout: 20_000 }).toHaveLength(1);
  });

  it('shares one event stream among tabs, and keeps both right', async () => {
    const feed = await reportAt(0);
    const tabs = [await story.phone.open(), await story.phone.open()];
    const watches = tabs.map((tab) => tab.feeds.watch([feed], PUBLIC_CASES));
    watches.forEach((watch) => watch.subscribe(() => undefined));
    await reportAt(50);
    await Promise.all(watches.map((watch) => until(watch, count(2))));
    expect(story.phone.requests.filter(({ path }) => path === '/sync/events')).toHaveLength(1);

    tabs[0].close();
    await reportAt(100);
    await until(watches[1], count(3));
  });

  it('holds of a large town only what is chosen, and refuses too much', async () => {
    await reportAt(0, 20_000);
    story.phone.network = async (request, forward) => {
      if (request.path !== '/api/areas') return WORKING(request, forward);
      const areas = await (await forward()).json();
      return Response.json(areas.map((area, rank) => ({ ...area, caseCount: 8_000 - rank })));
    };
    const { feeds } = await story.phone.open();
    const [busiest, other] = (await until(feeds.areas, count(2))).items;
    expect([busiest.isHeld, other.isHeld]).toEqual([true, false]);
    await expect.poll(() => onDisk(busiest.feed), { timeout: 20_000 }).toHaveLength(1);

    await expect(feeds.holdAreas([busiest.id, other.id])).rejects.toThrow('Choose fewer areas');
    await feeds.holdAreas([other.id]);
    await expect
      .poll(() => readHead(publicOwner(), busiest.feed), { timeout: 20_000 })
      .toBeUndefined();
    expect(await onDisk(other.feed)).toHaveLength(1);
  });

  it('holds the busiest area even where it alone is over the limit', () => {
    const areas = [
      { id: 'a', caseCount: 10 },
      { id: 'b', caseCount: 12_000 },
    ];
    expect(heldAreas(areas, undefined)).toEqual([areas[1]]);
  });
});
