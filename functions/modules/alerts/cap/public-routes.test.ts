import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { HOUR_MS } from '../../../../src/domain/actions/clock';
import { EVENTS, SIGNS } from '../../../../src/domain/alerts/alert';
import { buildArea } from '../../../../src/domain/geo/build-area';
import { placementIn } from '../../../../src/domain/geo/placement';
import { offsetBy } from '../../../../src/domain/geo/position';
import { cancelXml, capXml } from '../../../../tests/support/cap-messages';
import { startCapTown } from '../../../../tests/support/cap-town';
import { CENTRE } from '../../../../tests/support/samples';
import { sharedFile, skipWithoutSharedData } from '../../../../tests/support/shared-data';
import { outsideMessageOf } from '../../../formats/cap/outside-message';
import { NO_TOWN } from '../../../formats/cap/place-area';
import { onlyMessageIn, readCap } from '../../../formats/cap/read-cap';

const square = (half: number) =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([east, north]) => offsetBy(CENTRE, east * half, north * half));
const east = (meters: number) => ({ ...offsetBy(CENTRE, meters, 20), accuracyMeters: 1 });

const WITH_HOLE = buildArea({ polygons: [[square(500)]], circles: [], exclusions: [square(100)] });
const CIRCLE = { shape: [], circles: [{ centre: offsetBy(CENTRE, 2_000, 0), radiusMeters: 250 }] };

function part(id: string, instruction: string, more = {}) {
  const texts = [
    {
      language: 'en',
      headline: 'Fire & <smoke> "here"',
      instruction,
      details: 'One<br>two\n\nthree ]]>',
    },
    { language: 'pt-BR', headline: 'Incêndio 🔥', instruction: `${instruction}!`, details: '' },
  ];
  return {
    id,
    audiences: ['public'],
    areaName: 'Stadium',
    area: WITH_HOLE,
    sign: 'go-to-gate',
    texts,
    ...more,
  };
}

function content(more = {}) {
  const startsAt = Math.floor(Date.now() / 1_000) * 1_000 - 60_000;
  const scales = { severity: 'extreme', urgency: 'immediate', certainty: 'observed' };
  const times = { startsAt, expiresAt: startsAt + HOUR_MS };
  const parts = [part('north', 'Leave by the north gate')];
  return {
    event: 'gas-leak',
    phase: 'being-fought',
    isExercise: false,
    webUrl: null,
    ...scales,
    ...times,
    parts,
    ...more,
  };
}

const TWO_PARTS = [
  part('north', 'North gate'),
  part('east', 'Stay inside', { area: CIRCLE, sign: 'stay-inside', severity: 'moderate' }),
];

const textAt = async (url: string) => (await fetch(url)).text();
const capIn = (text: string) => onlyMessageIn(readCap(Buffer.from(text)));
const readBack = (text: string) =>
  outsideMessageOf(capIn(text), { now: Date.now(), gazetteer: NO_TOWN, isFromFeed: false });

async function startSending(options = {}) {
  const started = await startCapTown(options);
  const links = async (name = 'feed') =>
    readCap((await started.town.guest.get(`/cap/${name}.atom`)).bytes).entries.map(
      ({ link }) => link,
    );

  async function send(more = {}) {
    const before = await links();
    await started.operator.act('alert.send', content(more));
    const link = (await links()).find((each) => !before.includes(each));
    return { link, id: link && /([^/]+)\.1\.xml/.exec(link)[1] };
  }
  return { ...started, links, send };
}

it('gives an alert back whole through its own reader, the hole included', async () => {
  const { send } = await startSending();
  const sent = content({ parts: TWO_PARTS, webUrl: 'https://town.example/a?b=1&c=2' });
  const text = await textAt((await send(sent)).link);

  const { parts, ...rest } = readBack(text).content;
  expect({ ...rest, parts: sent.parts }).toEqual(sent);
  expect(parts).toMatchObject(sent.parts.map(({ id, area, ...same }) => same));
  expect(capIn(text).infos[0].areas[0].polygons.length).toBeGreaterThan(1);
  expect([0, 300, 700].map((meters) => placementIn(parts[0].area, east(meters)))).toEqual([
    'outside',
    'inside',
    'outside',
  ]);
  expect(parts[1].area.circles[0].radiusMeters).toBe(250);
});

it('lists the latest version, refers to the earlier ones, and keeps each at its address', async () => {
  const { send, operator, links } = await startSending();
  const { id, link } = await send();
  const first = await textAt(link);
  await operator.act('alert.update', {
    id,
    seenVersion: 1,
    content: content({ severity: 'severe' }),
  });

  const [update, ...more] = await Promise.all((await links()).map(textAt));
  const { sender, identifier, sent } = capIn(first);
  expect(more).toEqual([]);
  expect(capIn(update)).toMatchObject({
    msgType: 'Update',
    references: [`${sender},${identifier},${sent}`],
  });

  await operator.act('alert.cancel', { id });
  expect(await links()).toEqual([]);
  const cancel = readBack(await textAt((await links('messages'))[0]));
  expect(cancel).toMatchObject({
    type: 'cancel',
    references: [readBack(first).id, readBack(update).id],
  });
  expect(await textAt(link)).toBe(first);
});

it('drops an alert from the feed when it expires, and answers 304 until then', async () => {
  const clock = { aheadMs: 0 };
  const { send, links, town } = await startSending({ now: () => Date.now() + clock.aheadMs });
  await send();
  const etag = (await town.guest.get('/cap/feed.atom')).headers.get('etag');
  const again = () =>
    town.guest.request('GET', '/cap/feed.atom', undefined, { 'if-none-match': etag });
  expect((await again()).status).toBe(304);

  clock.aheadMs = 2 * HOUR_MS;
  expect((await again()).status).toBe(200);
  expect(await links()).toEqual([]);
});

it('tells nothing of what is for staff', async () => {
  const { send, operator, links } = await startSending();
  const secret = (instruction: string) => part('staff', instruction, { audiences: ['responders'] });
  expect((await send({ parts: [secret('Back door')] })).link).toBeUndefined();

  const both = content({ parts: [secret('Back door'), TWO_PARTS[0]] });
  const { id, link } = await send(both);
  expect(await textAt(link)).not.toContain('Back door');
  expect(await textAt(link.replace(/xml$/, 'json'))).not.toContain('Back door');

  const parts = [secret('Roof'), TWO_PARTS[0]];
  await operator.act('alert.update', { id, seenVersion: 1, content: { ...both, parts } });
  expect(await links()).toEqual([link]);
  expect((await fetch(link.replace('.1.xml', '.2.xml'))).status).toBe(404);
});

it('marks an exercise', async () => {
  const { send } = await startSending();
  expect(capIn(await textAt((await send({ isExercise: true })).link)).status).toBe('Exercise');
});

it('writes the JSON container with holes as exclusion zones, and a list for several outlines', async () => {
  const { send } = await startSending();
  const jsonOf = async (more = {}) => textAt((await send(more)).link.replace(/xml$/, 'json'));

  const one = JSON.parse(await jsonOf());
  expect(one.geozone).toHaveLength(5);
  expect(one.geozone[0]).toEqual({ latitude: expect.any(Number), longitude: expect.any(Number) });
  expect(one.exclusion_zones.map((ring) => ring.length)).toEqual([5]);
  expect(readBack(JSON.stringify(one)).content.parts[0].area).toEqual(WITH_HOLE);

  const several = await jsonOf({ parts: TWO_PARTS });
  expect(new Set(JSON.parse(several).map(({ id }) => id)).size).toBe(2);
  const { parts } = readBack(several).content;
  expect(parts.map(({ area }) => placementIn(area, east(2_000)))).toEqual(['outside', 'inside']);
});

it("makes nothing new of the town's own message, and lets only an operator cancel it", async () => {
  const { send, post, standing, subscribe, message } = await startSending();
  const { id, link } = await send();
  const text = await textAt(link);
  const source = await subscribe('echo', true);
  await source.list(text.replace(/^<\?.*\?>\s*/, ''));
  expect(await post(text)).toMatchObject({ status: 200, body: { id, isRepeat: true } });

  const { sender, identifier, sent } = capIn(text);
  const fields = { references: `${sender},${identifier},${sent}` };
  await source.list(cancelXml('by-feed', [], { fields }));
  expect((await message('by-feed')).outcome).toBe('other-source');
  expect(await standing()).toMatchObject([{ id, version: 1 }]);

  await post(cancelXml('by-hand', [], { fields }));
  expect(await standing()).toEqual([]);
});

it('makes no loop between two towns that trust each other', async () => {
  const towns = [await startSending(), await startSending()];
  const sources = await Promise.all(towns.map((each) => each.subscribe('neighbour', true)));
  await towns[0].send();
  await towns[0].post(capXml('national'));

  for (const from of [0, 1, 0, 1]) {
    const texts = await Promise.all((await towns[from].links()).map(textAt));
    await sources[1 - from].list(...texts.map((text) => text.replace(/^<\?.*\?>\s*/, '')));
  }
  for (const town of towns)
    expect(await town.standing()).toMatchObject([{ version: 1 }, { version: 1 }]);
});

describe.skipIf(skipWithoutSharedData)('the OASIS schema', () => {
  const errorsIn = async (texts: string[]) => {
    const xml = texts.map((contents, at) => ({ fileName: `${at}.xml`, contents }));
    const schema = readFileSync(sharedFile('cap/CAP-v1.2.xsd'), 'utf8');
    return (await validateXML({ xml, schema })).errors.map(({ message }) => message);
  };

  it('accepts every event, sign and kind of message, with awkward text and links', async () => {
    const { send, operator, post, links } = await startSending();
    const awkward = SIGNS.map((sign) => part(sign, `\u0000\u0007\u001b\uffff ${sign}`, { sign }));
    const { id, link } = await send({ parts: [...awkward, ...TWO_PARTS], isExercise: true });
    for (const event of EVENTS)
      await send({ event, webUrl: 'https://town.example/ä b/50%?a[]=|^#x#y' });
    await post(capXml('outside'));
    await operator.act('alert.all-clear', { id, seenVersion: 1, texts: TWO_PARTS[0].texts });
    await operator.act('alert.cancel', { id });

    const all = [link, link.replace('.1.xml', '.2.xml'), ...(await links('messages'))];
    const texts = await Promise.all(all.map(textAt));
    expect(texts).toHaveLength(EVENTS.length + 4);
    expect(await errorsIn(texts)).toEqual([]);
    expect(await errorsIn([texts[0].replace('-00:00', 'Z')])).not.toEqual([]);
  });
});
