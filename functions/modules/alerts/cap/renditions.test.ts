import { expect, it } from 'vitest';
import { cancelXml, capXml, infoXml } from '../../../../tests/support/cap-messages';
import { startCapTown } from '../../../../tests/support/cap-town';
import { placementIn } from '../../../../src/domain/geo/placement';
import { CENTRE } from '../../../../tests/support/samples';

const spot = (step: number) => ({ lat: CENTRE.lat, lon: CENTRE.lon + step / 1_000 });
const saying = (instruction: string, identifier = 'a', options = {}) =>
  capXml(identifier, { infos: [infoXml({ instruction, areas: null })], ...options });

/** Its geozone is a triangle around that spot. */
function container(id: number, step: number, message = saying('Leave')) {
  const { lat, lon } = spot(step);
  const geozone = [
    { latitude: lat - 0.001, longitude: lon - 0.0004 },
    { latitude: lat - 0.001, longitude: lon + 0.0004 },
    { latitude: lat + 0.001, longitude: lon },
  ];
  return JSON.stringify({ id, payload: { message }, geozone });
}

async function setUp() {
  const town = await startCapTown();

  async function toldAt(...steps: number[]) {
    const parts = (await town.standing()).flatMap((alert) => alert.parts);
    return steps.map((step) =>
      parts
        .filter(({ area }) => placementIn(area, { ...spot(step), accuracyMeters: 0 }) === 'inside')
        .map(({ texts }) => texts[0].instruction)
        .join(),
    );
  }
  return { ...town, toldAt };
}

it("adds another container's area, and alarms only there", async () => {
  const { post, standing, toldAt } = await setUp();
  await post(container(1, 1));
  expect(await post(container(2, 2))).toMatchObject({ status: 201, body: { isRepeat: false } });
  for (const again of [container(1, 1), container(2, 2), container(3, 2)]) {
    expect(await post(again)).toMatchObject({ status: 200, body: { isRepeat: true } });
  }
  expect(await toldAt(1, 2, 3)).toEqual(['Leave', 'Leave', '']);
  expect(await standing()).toMatchObject([
    { version: 2, parts: [{ soundVersion: 1 }, { soundVersion: 2 }] },
  ]);
});

it('keeps every area of more containers than an alert has parts, sent at once', async () => {
  const { post, toldAt } = await setUp();
  const steps = Array.from({ length: 22 }, (_, at) => at);
  await Promise.all(steps.map((step) => post(container(step, step))));
  expect(await toldAt(...steps)).toEqual(steps.map(() => 'Leave'));
});

it('loses no container that its alert has no room for', async () => {
  const { post, subscribe, feeds, incoming, operator, toldAt } = await setUp();
  const numbered = (step: number) => container(step, step, saying(`Take exit ${step}`));
  const steps = Array.from({ length: 21 }, (_, at) => at);
  for (const step of steps) feeds.pages[`/${step}.json`] = numbered(step);
  await (await subscribe('county', true)).list(...steps.map((step) => `/${step}.json`));
  expect((await post(numbered(30))).body.code).toBe('cap_too_many');

  const { id } = (await incoming()).find(({ outcome }) => outcome === 'no-room');
  await operator.act('cap.release', { id });
  expect(await toldAt(...steps)).toEqual(steps.map((step) => `Take exit ${step}`));
});

it('lets a container correct its own geozone and text, for good', async () => {
  const { post, toldAt } = await setUp();
  for (const each of [container(1, 1), container(2, 2), container(1, 3)]) await post(each);
  await post(container(2, 2, saying('Stay')));
  await post(container(1, 1));
  expect(await toldAt(1, 2, 3)).toEqual(['', 'Stay', 'Leave']);
});

it('takes updates and a cancel to the areas of all containers', async () => {
  const { post, toldAt, standing } = await setUp();
  for (const step of [1, 2]) await post(container(step, step));
  const update = saying('Stay', 'b', { replaces: ['a'], minute: 1 });
  await post(container(3, 1, update));
  expect(await toldAt(1, 2)).toEqual(['Stay', 'Stay']);
  await post(container(4, 2, update));
  expect(await toldAt(1, 2)).toEqual(['Stay', 'Stay']);

  await post(saying('Wait', 'c', { replaces: ['a'], minute: 2 }));
  expect(await toldAt(1, 2)).toEqual(['Wait', 'Wait']);
  const last = saying('Go', 'd', { replaces: ['c'], minute: 3 });
  await post(`[${container(5, 2, last)},${container(6, 3, last)}]`);
  expect(await toldAt(1, 2, 3)).toEqual(['', 'Go', 'Go']);

  await post(cancelXml('e', ['a']));
  expect((await post(container(7, 4))).body.outcome).toBe('replaced');
  expect(await standing()).toEqual([]);
});

const bare = (instruction: string, minute: number) =>
  capXml('a', { minute, infos: [infoXml({ instruction })] });

it('follows the latest text under one identifier, also after a cancel', async () => {
  const { post, toldAt, incoming } = await setUp();
  await post(bare('Leave', 1));
  expect((await post(bare('Stay', 2))).status).toBe(201);
  expect((await post(bare('Old', 0))).body).toMatchObject({ outcome: 'replaced', isRepeat: false });
  expect(await incoming()).toHaveLength(2);
  expect(await toldAt(0)).toEqual(['Stay']);

  await post(cancelXml('b', ['a']));
  await post(bare('Again', 40));
  expect(await toldAt(0)).toEqual(['Again']);
  await post(cancelXml('c', ['a'], { minute: 50 }));
  expect(await toldAt(0)).toEqual(['']);
});

it("takes a feed's correction, and holds another source's for an operator", async () => {
  const { subscribe, toldAt, incoming } = await setUp();
  const county = await subscribe('county', true);
  await county.list(bare('Leave', 0));
  await county.list(bare('Leave', 0), bare('Stay', 1));
  await (await subscribe('mirror', true)).list(bare('Run', 2));
  await (await subscribe('stranger', false)).list(bare('Hide', 3));

  expect(await toldAt(0)).toEqual(['Stay']);
  const outcomes = (await incoming()).map(({ outcome }) => outcome);
  expect(outcomes.sort()).toEqual(['other-source', 'published', 'untrusted']);
});

it("takes a feed's containers one by one, and lends none of an untrusted one's", async () => {
  const { subscribe, feeds, post, toldAt } = await setUp();
  const other = saying('Hide', 'b');
  Object.assign(feeds.pages, {
    '/1.json': container(1, 1),
    '/2.json': container(2, 2),
    '/3.json': container(3, 3, other),
  });
  await (await subscribe('county', true)).list('/1.json', '/2.json');
  await (await subscribe('stranger', false)).list('/3.json');
  await post(container(4, 4, other));
  expect(await toldAt(1, 2, 3, 4)).toEqual(['Leave', 'Leave', '', 'Hide']);
});
