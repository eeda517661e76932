import sharp from 'sharp';
import { expect, it } from 'vitest';
import { DAY_MS } from '../../../../src/domain/actions/clock';
import { DEFAULT_CATEGORIES } from '../../../../src/domain/reports/default-categories';
import { form } from '../../../../tests/support/client';
import { startOpen311Town } from '../../../../tests/support/open311-town';
import { plainPhoto, reportAction } from '../../../../tests/support/samples';
import { buildHouses } from '../../../cli/demo/map/houses';
import { drawBasemap } from '../../../cli/demo/map/town-map';
import { readAttributes, readRequests } from '../../../formats/open311/read-replies';
import { readTree } from '../../../formats/open311/reply-tree';
import { storeBasemap } from '../../media/basemap-store';

const HERE = { service_code: 'rubbish', lat: '48.1', long: '11.5' };
const RUBBISH = DEFAULT_CATEGORIES.find(({ id }) => id === 'rubbish')!;

async function start() {
  const scene = await startOpen311Town();
  const { town } = scene;
  const made = (await town.operator.post('/api/open311/keys', { name: 'An app' })).body;
  const get = (path: string) => town.guest.get(`/open311/v2/${path}`);

  async function post(fields: object, more = '', headers = {}) {
    const body = `${new URLSearchParams({ api_key: made.key, ...fields })}${more}`;
    const reply = await fetch(`${town.url}/open311/v2/requests.json`, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded; charset=utf-8', ...headers },
      body,
    });
    return { status: reply.status, ...(await reply.json())[0] };
  }
  const ids = async (query = '') =>
    (await get(`requests.json?${query}`)).body.map((each) => each.service_request_id);
  const stored = async (name: string) =>
    JSON.stringify(await (await town.services.store.open(name)).range({ prefix: '' }));
  return { ...scene, made, get, post, ids, stored };
}

it('tells a person who opens its bare address what it is, with links that work', async () => {
  const { town } = await start();
  for (const path of ['/open311/v2', '/open311/v2/']) {
    const reply = await fetch(town.url + path);
    const text = await reply.text();
    expect([reply.status, text]).toEqual([200, expect.stringContaining('Open311 GeoReport v2')]);
    const replies = text.match(/\/open311\S+/g)!.map((link) => town.guest.get(link));
    expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([200, 200, 200]);
  }
});

it('lists the categories that take reports, with their questions, and says when they change', async () => {
  const { get, plant, post, town, stored } = await start();
  const before = (await get('discovery.json')).body;
  expect(before.endpoints).toMatchObject([
    { url: `${town.services.settings.publicUrl}/open311/v2`, type: 'production' },
  ]);
  expect((await get('discovery.json')).body).toEqual(before);

  const questions = [
    {
      id: 'what',
      text: 'What is it?',
      kind: 'choices',
      choices: ['Sofa', 'Tyres & oil'],
      isRequired: true,
    },
    {
      id: 'leaks',
      text: 'Does it leak?',
      kind: 'yes-no',
      choices: [],
      isRequired: true,
      onlyIf: { questionId: 'what', value: 'Tyres & oil' },
    },
  ];
  await plant('category', { ...RUBBISH, group: 'Clean streets', questions });
  await plant('category', { ...RUBBISH, id: 'gas', message: 'Call 112' });

  const services = (await get('services.json')).body;
  expect(services[0]).toMatchObject({
    service_code: 'rubbish',
    metadata: true,
    type: 'realtime',
    group: 'Clean streets',
  });
  expect(services.map((each) => each.service_code)).not.toContain('gas');
  expect(readAttributes(readTree((await get('services/rubbish.xml')).bytes))).toMatchObject([
    {
      code: 'what',
      datatype: 'multivaluelist',
      isRequired: true,
      values: [{ key: 'Sofa' }, { key: 'Tyres & oil' }],
    },
    { code: 'leaks', datatype: 'singlevaluelist', isRequired: false },
  ]);
  expect((await get('discovery.json')).body.changeset > before.changeset).toBe(true);

  await post(HERE, '&attribute[what][]=Sofa&attribute[what][]=Tyres+%26+oil&attribute[leaks]=no');
  expect(await stored('actions')).toContain(
    '"replies":{"what":["Sofa","Tyres & oil"],"leaks":["no"]}',
  );
  expect(await post({ ...HERE, service_code: 'gas' })).toMatchObject({ status: 404 });
});

it('takes a request, keeps no contact and no key, and never fetches its media_url', async () => {
  const { get, post, outside, record, stored, made } = await start();
  const description = 'Sofá <b>&</b> \u0001 "x"';
  const contacts = { email: 'rosa@example.org', first_name: 'Rosalind', phone: '5550100' };
  const media_url = `${outside.url}/photo.jpg`;
  const { status, service_request_id: id } = await post({
    ...HERE,
    ...contacts,
    description,
    media_url,
  });
  expect(status).toBe(201);

  expect((await get(`requests/${id}.json`)).body).toMatchObject([
    { status: 'open', description, lat: 48.1, long: 11.5, media_url: null },
  ]);
  const xml = await get(`requests/${id}.xml`);
  expect(xml.headers.get('content-type')).toBe('text/xml; charset=utf-8');
  expect(readRequests(readTree(xml.bytes))).toMatchObject([
    { id, description: description.replace('\u0001', ' ') },
  ]);

  await expect.poll(async () => (await record(id)).evidence[1]?.description).toContain(media_url);
  const everything = (
    await Promise.all(['actions', 'records', 'accounts', 'open311'].map(stored))
  ).join();
  for (const secret of [...Object.values(contacts), made.key])
    expect(everything).not.toContain(secret);
  expect(outside.asked).toEqual([]);
});

it('keeps all of a description of 4,000 characters, and counts a repeated request once', async () => {
  const { post, record, town } = await start();
  const description = `${'a'.repeat(1_999)}😀${'b'.repeat(1_999)}`;
  const send = () => post({ ...HERE, description }, '', { 'idempotency-key': 'one' });
  const { service_request_id: id } = await send();
  expect(await send()).toMatchObject({ service_request_id: id });
  await town.settled();

  const texts = (await record(id)).evidence.map((each) => each.description);
  expect(texts.join('')).toBe(description);
  expect(texts[1].startsWith('😀')).toBe(true);
});

it("answers with the specification's errors, in the format that was asked for", async () => {
  const { get, post, town } = await start();
  const refused = (code: number, words: string) => ({
    status: code,
    code,
    description: expect.stringContaining(words),
  });
  expect(await post({ ...HERE, api_key: '' })).toEqual(refused(403, 'missing'));
  expect(await post({ ...HERE, api_key: 'guess' })).toEqual(refused(403, 'unknown'));
  expect(await post({ ...HERE, service_code: '' })).toEqual(refused(400, 'service_code'));
  expect(await post({ ...HERE, service_code: 'dragons' })).toEqual(refused(404, 'dragons'));
  expect(await post({ ...HERE, long: '' })).toEqual(refused(400, 'lat and long'));
  expect(await post({ ...HERE, lat: '48,1' })).toEqual(refused(400, 'lat'));
  expect(await post({ ...HERE, description: 'a'.repeat(4_001) })).toEqual(
    refused(400, 'description'),
  );
  expect(await post({ ...HERE, description: 'a'.repeat(70_000) })).toEqual(
    refused(400, 'too large'),
  );
  expect(
    await post({ ...HERE, service_code: 'pothole', 'attribute[accuracy_meters]': '3' }),
  ).toEqual(refused(400, 'photo'));

  for (const [path, status] of [
    ['requests/nothing.xml', 404],
    ['services/dragons.xml', 404],
    ['tokens/nothing.xml', 404],
    ['requests.csv', 400],
    ['requests.xml?status=pending', 400],
    ['requests.xml?start_date=01/02/2030', 400],
    ['requests.xml?start_date=2030-01-01T00:00:00Z&end_date=2030-06-01T00:00:00Z', 400],
  ] as const) {
    const reply = await get(path);
    expect([path, reply.status]).toEqual([path, status]);
    expect(String(reply.bytes)).toMatch(
      new RegExp(`<errors>\\s*<error>\\s*<code>${status}</code>`),
    );
  }

  const office = await town.signIn('office_staff');
  expect((await office.post('/api/open311/keys', { name: 'Mine' })).status).toBe(403);
  expect((await office.get('/api/open311')).status).toBe(403);
  expect((await town.operator.get('/sync/open311/_all_docs')).status).toBeGreaterThanOrEqual(400);
});

it('takes a strict category from a client that uploads a photo from the spot', async () => {
  const { town, made, get } = await start();
  const media = await sharp(await plainPhoto())
    .withExif({
      IFD2: {
        DateTimeOriginal: new Date()
          .toISOString()
          .slice(0, 19)
          .replaceAll('-', ':')
          .replace('T', ' '),
      },
      IFD3: {
        GPSLatitudeRef: 'N',
        GPSLatitude: '48/1 6/1 0/1',
        GPSLongitudeRef: 'E',
        GPSLongitude: '11/1 30/1 0/1',
      },
    })
    .toBuffer();
  const fields = {
    ...HERE,
    service_code: 'pothole',
    api_key: made.key,
    'attribute[accuracy_meters]': 3,
    media,
  };
  const { body } = await town.guest.post('/open311/v2/requests.json', form(fields));

  const [{ media_url }] = (await get(`requests/${body[0].service_request_id}.json`)).body;
  expect((await town.guest.get(new URL(media_url).pathname)).headers.get('content-type')).toBe(
    'image/jpeg',
  );
});

it("places an address on the town's map", async () => {
  const { town, post, get } = await start();
  const basemap = drawBasemap(buildHouses());
  await storeBasemap(town.services, basemap);
  const { number, street } = basemap.addresses[0]!;

  const taken = await post({
    service_code: 'rubbish',
    address_string: `${number} ${street}, Sometown, 12345`,
  });
  const [{ lat, long }] = (await get(`requests/${taken.service_request_id}.json`)).body;
  const again = await post({ service_code: 'graffiti', lat, long });
  expect((await get(`requests/${again.service_request_id}.json`)).body[0].address).toBe(
    `${number} ${street}`,
  );
  expect(await post({ service_code: 'rubbish', address_string: '1 Xyzzy Quay' })).toMatchObject({
    status: 400,
  });
});

it('shows nothing private, and follows a report that joined a case', async () => {
  const { get, post, ids, report, town, made } = await start();
  const shy = await report({ description: 'My neighbour did it', private: true });
  const noise = await report({ category_id: 'nuisance' });
  await town.operator.act('case.comment', { caseId: shy, isPublic: false, note: 'Known offender' });
  const { service_request_id: joined } = await post(HERE);

  expect(await ids()).toEqual([shy]);
  expect(await ids(`service_request_id=${noise},${joined}&status=closed`)).toEqual([joined]);
  expect((await get(`requests/${noise}.json`)).status).toBe(404);
  expect(String((await get('requests.xml')).bytes)).not.toMatch(/neighbour|offender/);
  expect(await post({ ...HERE, service_code: 'nuisance' })).toEqual({
    status: 201,
    service_notice: expect.any(String),
  });

  const [action] = await (
    await town.services.store.open('actions')
  ).range({ prefix: `${made.id}:` });
  const token = `${made.id}_${action.id}`;
  expect((await get(`tokens/${token}.json`)).body).toEqual([
    { token, service_request_id: expect.stringMatching(/^\w{24}$/) },
  ]);
});

it('lists the last 90 days unless it is asked for others', async () => {
  const { ids, report, clock, town } = await start();
  const old = await report({ timestamp: new Date(Date.now() - 100 * DAY_MS).toISOString() });
  const closed = await report({ timestamp: new Date(Date.now() - DAY_MS).toISOString() });
  const fresh = await report({ category_id: 'graffiti' });
  expect(await ids()).toEqual([fresh, closed]);

  clock.aheadMs = DAY_MS;
  await town.operator.act('case.change-status', { caseId: closed, status: 'CLOSED' });
  const daysAgo = (days: number) =>
    new Date(Date.now() - days * DAY_MS).toISOString().replace('Z', '+00:00');
  expect(await ids('status=closed')).toEqual([closed]);
  expect(
    await ids('status=open,closed&service_code=graffiti&service_code=other&start_date='),
  ).toEqual([fresh]);
  expect(await ids(`start_date=${daysAgo(101)}`)).toEqual([old]);
  expect(await ids(`end_date=${daysAgo(50).slice(0, 10)}`)).toEqual([old]);
  expect(await ids(`updated_after=${daysAgo(-0.5)}`)).toEqual([closed]);
});

it('gives 1,000 requests at a time', { timeout: 60_000 }, async () => {
  const { ids, resident, town } = await start();
  const actions = Array.from({ length: 1_005 }, (_, n) =>
    reportAction(`r${n}`, { lat: 48 + (n % 40) / 500, lon: 11 + Math.floor(n / 40) / 500 }),
  );
  while (actions.length > 0) await resident.push(...actions.splice(0, 200));
  await town.settled();

  const [first, second] = [await ids('page_size=5000'), await ids('page=2')];
  expect([first.length, second.length, new Set([...first, ...second]).size]).toEqual([
    1_000, 5, 1_005,
  ]);
});
