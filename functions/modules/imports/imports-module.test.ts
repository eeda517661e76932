import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { CASES } from '../../../src/domain/cases/case';
import { sendInBatches } from '../../../src/domain/imports/batches';
import { prepareReports } from '../../../src/domain/imports/prepare-reports';
import { DEFAULT_CATEGORIES } from '../../../src/domain/reports/default-categories';
import { decodePosition } from '../../../src/domain/streets/basemap';
import { CENTRE, rubbishAt } from '../../../tests/support/samples';
import { csv } from '../../../tests/support/table-files';
import { startTestTown, type TestTown } from '../../../tests/support/test-town';
import { buildHouses } from '../../cli/demo/map/houses';
import { drawBasemap } from '../../cli/demo/map/town-map';
import { readPlaces } from '../../formats/places/read-places';
import { readReports } from '../../formats/reports/read-reports';
import { readTable } from '../../formats/tables/read-table';
import { storeBasemap } from '../media/basemap-store';

let town: TestTown;
let admin: Awaited<ReturnType<TestTown['signIn']>>;
beforeEach(async () => {
  town = await startTestTown();
  admin = await town.signIn('admin');
});
afterEach(() => town.close());

const HERE = `${CENTRE.lat},${CENTRE.lon}`;

function send<Item>(kind: 'reports' | 'places', items: Item[], more: object) {
  async function post(batch: Item[]) {
    const { status, body } = await admin.post(`/api/imports/${kind}`, { [kind]: batch, ...more });
    if (status !== 200) throw new Error(body.message);
    return body;
  }
  return sendInBatches(items, post, () => undefined);
}

describe('reports', () => {
  const HEADER = 'id,parent id,category,status,date,date closed,lat,lon,description,reporter';
  const row = (id: string, status: string, { parent = '', text = 'Bags', name = '' } = {}) =>
    `${id},${parent},Litter,${status},2020-06-01 10:00,,${HERE},${text},${name}`;

  async function bring(rows: string[], choices = {}, more = {}) {
    const { items } = readReports(await readTable(csv(HEADER, ...rows)));
    const all = { categories: new Map(), statuses: new Map(), ...choices };
    return send('reports', prepareReports(items, DEFAULT_CATEGORIES, all), more);
  }
  const cases = () => town.services.read((records) => records.list(CASES));
  const nearby = async () =>
    (await town.guest.get(`/api/issues/nearby?latitude=${CENTRE.lat}&longitude=${CENTRE.lon}`))
      .body;
  const caseFor = async (reference: string) =>
    (await admin.get(`/api/imports/cases?reference=${reference}`)).body[0];

  it('keeps the reference, dates and status, and leaves a long-finished case out of the feeds', async () => {
    const fixed = `A-1,,Litter,Fixed,2020-06-01 10:00,2020-06-03 12:00,${HERE},Bags,`;
    await bring([fixed, row('A-2', 'Open')], {}, { timeZone: 'America/Sao_Paulo' });

    const { id } = await caseFor('a-1');
    expect((await admin.get(`/api/issues/${id}/record`)).body).toMatchObject({
      isImported: true,
      categoryId: 'rubbish',
      status: 'RESOLVED',
      createdAt: Date.parse('2020-06-01T13:00Z'),
      finishedAt: Date.parse('2020-06-03T15:00Z'),
      evidence: [
        { replies: expect.arrayContaining([expect.objectContaining({ values: ['A-1'] })]) },
      ],
    });
    expect(await nearby()).toMatchObject([{ status: 'REPORTED' }]);
    expect(await admin.feed('org-unrouted', 'case')).toHaveLength(1);
  });

  it("gives a row without an address one from the town's streets, and keeps a row's own", async () => {
    const basemap = drawBasemap(buildHouses());
    await storeBasemap(town.services, basemap);
    const { number, street, position } = basemap.addresses[0]!;
    const { lat, lon } = decodePosition(position);
    const file = csv(
      'id,lat,lon,address',
      `1,${lat},${lon},`,
      `2,${lat},${lon},By the gate`,
      `3,${HERE},`,
    );
    const { items } = readReports(await readTable(file));
    const choices = { categories: new Map(), statuses: new Map() };
    await send('reports', prepareReports(items, DEFAULT_CATEGORIES, choices), {});

    expect(await Promise.all(['1', '2', '3'].map(caseFor))).toMatchObject([
      { address: `${number} ${street}` },
      { address: 'By the gate' },
      { address: '' },
    ]);
  });

  it('adds nothing twice, whether the file is longer or saved again', async () => {
    const rows = [row('01', 'Open'), row('', 'Open'), row('', 'Open')];
    expect(await bring(rows)).toEqual({ added: 3, updated: 0, known: 0 });
    const longer = [
      row('2', 'Open'),
      ...rows.slice(1),
      row('1', 'Open').replace('2020-06-01', '1.6.20'),
    ];
    expect(await bring(longer)).toEqual({ added: 1, updated: 0, known: 3 });
    expect(await cases()).toHaveLength(4);
  });

  it('adds nothing twice when two imports run at once', async () => {
    await Promise.all([bring([row('1', 'Open')]), bring([row('1', 'Open')])]);
    expect(await cases()).toMatchObject([{ evidence: [{}] }]);
  });

  it("does not take another system's report for one with the same reference", async () => {
    await bring([row('1', 'Open')]);
    expect(await bring(['1,,Litter,Open,2015-01-01,,10,10,,'])).toMatchObject({ added: 1 });
  });

  it('changes nothing in a dry run', async () => {
    expect(await bring([row('1', 'Open')], {}, { isDryRun: true })).toMatchObject({ added: 1 });
    expect(await cases()).toEqual([]);
  });

  it("joins by the publisher's links alone, in any order, and survives a circle", async () => {
    const links = { 3: '2', 2: '1', 1: '', 4: '', 5: '6', 6: '5', 7: '7' };
    await bring(
      Object.entries(links)
        .reverse()
        .map(([id, parent]) => row(id, 'Open', { parent })),
    );
    expect((await cases()).map(({ evidence }) => evidence.length).sort()).toEqual([1, 1, 2, 3]);
    expect((await caseFor('3')).id).toBe((await caseFor('1')).id);
  });

  it('joins the duplicates of a missing report, which decides the status once it comes', async () => {
    const duplicates = ['2', '3'].map((id) => row(id, 'Duplicate', { parent: '1' }));
    await bring(duplicates);
    await bring([...duplicates, row('1', 'Open')]);
    await bring(duplicates);
    expect(await nearby()).toMatchObject([{ status: 'REPORTED', report_count: 3 }]);
  });

  it('moves a case on with a later export, unless someone here has worked on it', async () => {
    await bring([row('1', 'Open'), row('2', 'Open')]);
    const caseId = (await caseFor('2')).id;
    await admin.act('case.comment', { caseId, note: 'Seen', isPublic: false });

    expect(await bring([row('1', 'Closed'), row('2', 'Closed')])).toMatchObject({ updated: 1 });
    expect(await bring([row('1', 'Open')])).toMatchObject({ known: 1 });
    expect([(await caseFor('1')).status, (await caseFor('2')).status]).toEqual([
      'CLOSED',
      'REPORTED',
    ]);
  });

  it('closes what is open from before a chosen day', async () => {
    await bring([row('1', 'Open'), `2,,Litter,Open,2021-01-01,,${HERE},,`], {
      closeBefore: '2021-01-01',
    });
    expect([(await caseFor('1')).status, (await caseFor('2')).status]).toEqual([
      'CLOSED',
      'REPORTED',
    ]);
  });

  it('writes to no inbox, then or later, but to that of a resident who joins', async () => {
    await bring([row('1', 'Open')]);
    const resident = await town.signIn();
    await resident.report(rubbishAt(CENTRE));
    const caseId = (await caseFor('1')).id;
    await admin.act('case.comment', { caseId, note: 'Tomorrow', isPublic: true });

    const docs = await (await town.services.store.open('inbox')).range({ prefix: '' });
    const ids = docs.map(({ _id }) => _id).filter((id) => !id.includes('receipt:'));
    expect(ids).toEqual([
      expect.stringContaining(resident.id),
      expect.stringContaining(resident.id),
    ]);
  });

  it("shows a reporter's name and contact to staff alone, or drops them", async () => {
    const name = 'Ana Silva';
    await bring([
      row('1', 'Open', { name }),
      row('2', 'Open', { name, text: 'Ask for Silva' }),
      row('3', 'Open', { text: 'silva@example.org' }),
    ]);
    const issues = await nearby();
    expect(issues.map((issue: { description: string }) => issue.description).sort()).toEqual([
      '',
      '',
      'Bags',
    ]);
    const [{ feed }] = (await town.guest.get('/api/areas')).body;
    expect(JSON.stringify([issues, await town.guest.feed(feed, 'case')])).not.toMatch(/silva/i);
    expect(JSON.stringify(await admin.feed('org-unrouted', 'case'))).toContain(name);

    await bring([row('4', 'Open', { name: 'Rui Costa' })], { dropsContacts: true });
    expect(JSON.stringify(await cases())).not.toContain('Costa');
  });

  it('keeps the text of a private duplicate out of the public case that it joins', async () => {
    const noise = `2,1,Noise,Open,2020-06-01,,${HERE},Flat 3 again,`;
    await bring([row('1', 'Open', { text: '' }), noise]);
    expect(await nearby()).toMatchObject([{ description: '', report_count: 2 }]);
  });

  it("lets only admins import, and staff find only their own organisation's cases", async () => {
    await bring([row('1', 'Open')]);
    const clerk = await town.signIn('office_staff');
    for (const path of ['reports', 'places', 'reports/preview']) {
      expect((await clerk.post(`/api/imports/${path}`, {})).status).toBe(403);
    }
    expect((await clerk.get('/api/imports/cases?reference=1')).body).toEqual([]);
  });
});

describe('places', () => {
  async function bring(layerName: string, rows: string[]) {
    const { items } = readPlaces(await readTable(csv('id,name,lat,lon,keyholder', ...rows)));
    return send('places', items, { layerName });
  }
  const lights = (count: number) =>
    Array.from({ length: count }, (_, at) => `${at},Light ${at},1,${at / 1000},Ana Silva`);
  const published = async () => {
    const chunks = (await town.guest.feed('town', 'place-chunk')) as unknown as {
      places: object[];
    }[];
    return chunks.map(({ places }) => places);
  };

  it('publishes a layer in chunks, with nothing but ids, names and positions', async () => {
    await bring('Street lights', lights(1_100));
    const chunks = await published();
    expect(chunks.map(({ length }) => length)).toEqual([500, 500, 100]);
    expect(chunks[0]![1]).toEqual({
      id: expect.any(String),
      name: 'Light 1',
      position: { lat: 1, lon: 0.001 },
    });
    expect(await town.guest.feed('town', 'place-layer')).toEqual([
      { id: 'street-lights', name: 'Street lights', count: 1_100 },
    ]);
  });

  it('keeps the id of a place that a later file moves or renames', async () => {
    await bring('Street lights', lights(2));
    const [[first, second] = []] = await published();
    const tally = await bring('STREET LIGHTS', ['9,New,3,3,', '1,Moved,2,2,', ...lights(1)]);
    expect(tally).toEqual({ added: 1, updated: 1, known: 1 });
    expect(await published()).toMatchObject([
      [first, { ...second, name: 'Moved', position: { lat: 2, lon: 2 } }, { name: 'New' }],
    ]);
  });

  it('removes one layer from devices, and leaves the others', async () => {
    await bring('Lights', lights(600));
    await bring('Bins', ['1,Bin,1,2,']);
    await admin.act('places.remove-layer', { layerId: 'lights' });
    expect(await published()).toMatchObject([[{ name: 'Bin' }]]);
    expect(await town.guest.feed('town', 'place-layer')).toMatchObject([{ name: 'Bins' }]);
  });
});
