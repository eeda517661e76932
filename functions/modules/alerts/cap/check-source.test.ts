import { expect, it, onTestFinished } from 'vitest';
import { MINUTE_MS } from '../../../../src/domain/actions/clock';
import {
  areaXml,
  atomXml,
  BOW_TIE,
  cancelXml,
  capXml,
  FAR_SQUARE,
  hoursFromNow,
  infoXml,
  polygon,
  startFeedServer,
} from '../../../../tests/support/cap-messages';
import { startCapTown } from '../../../../tests/support/cap-town';
import { CENTRE } from '../../../../tests/support/samples';

const withPolygon = (identifier: string, points: string) =>
  capXml(identifier, { infos: [infoXml({ areas: areaXml(polygon(points)) })] });
const codesIn = ({ problems }) => problems.map(({ refusal }) => refusal.code).sort();

it("holds an untrusted source's alert for an operator, and its cancel too", async () => {
  const { subscribe, standing, message, release } = await startCapTown();
  const source = await subscribe('county', false);
  await source.list(capXml('a'));
  expect(await message('a')).toMatchObject({ outcome: 'untrusted', source: { name: 'county' } });
  expect(await standing()).toEqual([]);

  await release('a');
  await source.list(capXml('a'), cancelXml('b', ['a']));
  expect(await standing()).toMatchObject([{ version: 1 }]);
  expect(await message('b')).toMatchObject({
    outcome: 'untrusted',
    title: 'The river is flooding',
  });

  await release('b');
  expect(await standing()).toEqual([]);
});

it('reads linked messages from Atom and RSS once each, and makes one alert with a POST', async () => {
  const { subscribe, feeds, standing, post } = await startCapTown();
  const item = '<item><link>/b.xml</link><pubDate>Fri, 04 Feb 2011 20:20:00 GMT</pubDate></item>';
  Object.assign(feeds.pages, {
    '/a.xml': capXml('a'),
    '/b.xml': capXml('b'),
    '/rss': `<rss><channel>${item}</channel></rss>`,
  });
  const [atom, rss] = [await subscribe('atom', true), await subscribe('rss', true)];

  await atom.list('a.xml');
  await rss.check();
  expect(await atom.check()).toMatchObject({ refusal: null, entryCount: 1, problems: [] });
  await rss.check();
  expect(feeds.requests.filter((path) => path.endsWith('.xml'))).toEqual(['/a.xml', '/b.xml']);
  expect((await post(capXml('a'))).body.isRepeat).toBe(true);
  expect(await standing()).toHaveLength(2);
});

it('asks whether the feed has changed, but not while an entry is still owed', async () => {
  const { subscribe, feeds, standing } = await startCapTown();
  const statuses: number[] = [];
  feeds.pages['/county'] = (response, { headers }) => {
    statuses.push(headers['if-none-match'] === '"1"' ? 304 : 200);
    response.writeHead(statuses.at(-1), { etag: '"1"' }).end(atomXml('/late.xml'));
  };
  const source = await subscribe('county', true);
  expect(codesIn(await source.check())).toEqual(['feed_status']);

  feeds.pages['/late.xml'] = capXml('a');
  await source.check();
  expect(await source.check()).toMatchObject({ refusal: null, entryCount: 1, problems: [] });
  expect(statuses).toEqual([200, 200, 304]);
  expect(await standing()).toHaveLength(1);
});

it('never sounds an alert that is listed together with its cancel', async () => {
  const { subscribe, town, standing } = await startCapTown();
  const source = await subscribe('county', true);
  await source.list(
    capXml('a'),
    capXml('b', { replaces: ['a'] }),
    cancelXml('c', ['b'], { minute: 0 }),
  );
  expect(await town.guest.feed('live', 'alert')).toEqual([]);

  await source.list(capXml('x'));
  await source.list(
    capXml('y', { replaces: ['x'], minute: 1 }),
    capXml('z', { replaces: ['y'], minute: 2 }),
  );
  expect(await standing()).toMatchObject([{ version: 2, parts: [{ soundVersion: 1 }] }]);
});

it('lets good entries through beside bad ones, and says what became of each', async () => {
  const { subscribe, feeds, standing, message, release } = await startCapTown();
  const inner = await startFeedServer();
  onTestFinished(inner.close);
  Object.assign(feeds.pages, { '/cut.xml': capXml('cut').slice(0, 150), '/page': 'Hello' });

  const source = await subscribe('county', true);
  const check = await source.list(
    ...['/cut.xml', '/page', `${inner.url}/a.xml`],
    withPolygon('crossed', BOW_TIE),
    withPolygon('far', FAR_SQUARE),
    capXml('old', { infos: [infoXml({ expires: hoursFromNow(-0.5) })] }),
    capXml('good'),
  );
  expect(codesIn(check)).toEqual(['cap_damaged', 'feed_entry_empty', 'feed_inward']);
  expect(inner.requests).toEqual([]);
  expect(await standing()).toHaveLength(1);
  expect((await message('far')).outcome).toBe('elsewhere');
  expect((await message('old')).outcome).toBe('expired');

  const { outcome, gaps } = await message('crossed');
  expect([outcome, gaps[0].refusal.code]).toEqual(['no-area', 'area_self_crossing']);
  const area = { shape: [], circles: [{ centre: CENTRE, radiusMeters: 300 }] };
  await release('crossed', { areas: [{ partId: gaps[0].partId, area }] });
  expect(await standing()).toHaveLength(2);
});

it('publishes a distant alert that a person sends in, though a feed brought it first', async () => {
  const { subscribe, post, standing } = await startCapTown();
  await (await subscribe('national', true)).list(withPolygon('far', FAR_SQUARE));
  expect((await post(withPolygon('far', FAR_SQUARE))).status).toBe(201);
  expect(await standing()).toHaveLength(1);
});

it('gives up on a link that hangs, and on the entries beyond the limit', async () => {
  const { subscribe, feeds, standing } = await startCapTown();
  feeds.pages['/hangs'] = () => undefined;
  feeds.pages['/county'] = atomXml('/hangs', capXml('a'), capXml('b'));
  const check = await (await subscribe('county', true)).check({ entryMs: 100, entries: 2 });
  expect(codesIn(check)).toEqual(['feed_timeout', 'feed_too_long']);
  expect(await standing()).toHaveLength(1);
});

it("keeps each source's last result, and its address from operators", async () => {
  const { subscribe, feeds, town, operator } = await startCapTown();
  feeds.pages['/county'] = '<!DOCTYPE html><html><body>Moved</body></html>';
  await subscribe('county', false);
  expect((await operator.post('/api/cap/sources/county/check')).status).toBe(403);
  await town.operator.post('/api/cap/sources/county/check');

  await town.restart();
  const lastCheck = { refusal: { code: 'feed_format' } };
  expect((await operator.get('/api/cap/sources')).body.sources).toMatchObject([
    { url: '', lastCheck },
  ]);
  await expect(subscribe('again', true, `${feeds.url}/county`)).rejects.toThrow('source_twice');
});

it('checks each source by itself and again a minute later, while another hangs', async () => {
  const clock = { aheadMs: 0 };
  const now = () => Date.now() + clock.aheadMs;
  const { subscribe, feeds, standing } = await startCapTown({ isPolling: true, now });
  feeds.pages['/a-hanging'] = () => undefined;
  feeds.pages['/county'] = atomXml(capXml('a'));
  await subscribe('a-hanging', true);
  await subscribe('county', true);
  await expect.poll(standing, { timeout: 60_000 }).toHaveLength(1);
  expect(feeds.requests).toContain('/a-hanging');

  feeds.pages['/county'] = atomXml(cancelXml('b', ['a']));
  clock.aheadMs = MINUTE_MS;
  await expect.poll(standing, { timeout: 60_000 }).toEqual([]);
}, 150_000);
