import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { rubbishAt } from './support/samples';
import { newServer } from './support/server-process';
import { sharedFile, skipWithoutSharedData } from './support/shared-data';

const city = (file) => sharedFile(`city/porto-alegre/${file}`);

function landmark(name) {
  const rows = readFileSync(city('points-of-interest.csv'), 'utf8').split('\n');
  const [, lat, lon] = rows.find((row) => row.startsWith(`${name},`)).split(',');
  return { lat: Number(lat), lon: Number(lon) };
}

async function emptyServer() {
  const server = await newServer();
  onTestFinished(server.remove);
  return server;
}

describe.skipIf(skipWithoutSharedData)('with the real files of ../shared/data', () => {
  it('starts Porto Alegre from two files, as the README says, and routes by its areas', async () => {
    const server = await emptyServer();
    const succeeds = { status: 0, stderr: '' };
    expect(await server.command('import', 'zones', city('areas.geojson'))).toMatchObject(succeeds);
    expect(await server.command('import', 'osm', city('streets.osm.pbf'))).toMatchObject(succeeds);
    await server.start();

    const resident = await server.signIn();
    const routed = {};
    for (const name of ['public_market', 'gasometer_museum', 'bus_central_station']) {
      const { id } = await resident.report(rubbishAt(landmark(name)));
      const { zone, organisation_id } = (await resident.get(`/api/issues/${id}`)).body;
      routed[name] = [zone, organisation_id];
    }
    expect(routed).toEqual({
      public_market: ['4314902004013', 'town-hall'],
      gasometer_museum: ['4314902004010', 'town-hall'],
      bus_central_station: [null, null],
    });
    expect(await (await server.signIn('admin')).feed('org-unrouted', 'case')).toHaveLength(1);

    const { id } = await resident.report(rubbishAt(landmark('piratini_palace')));
    expect((await resident.get(`/api/issues/${id}`)).body.address).toMatch(/Duque de Caxias/);
  }, 180_000);

  it('imports every boundary file into a running town', async () => {
    const server = await emptyServer();
    await server.start();
    for (const file of readdirSync(sharedFile('boundaries'))) {
      const result = await server.command('import', 'zones', sharedFile(`boundaries/${file}`));
      expect(result, file).toMatchObject({ status: 0, stderr: '' });
    }

    const resident = await server.signIn();
    const zoneAt = async (lat, lon) => {
      await resident.report(rubbishAt({ lat, lon }));
      const query = `latitude=${lat}&longitude=${lon}&radius=10`;
      return (await resident.get(`/api/issues/nearby?${query}`)).body[0].zone;
    };
    expect(await zoneAt(48.1374, 11.5755)).toMatch(/Altstadt.Lehel/);
    expect(await zoneAt(52.5163, 13.3777)).toBe('Mitte');
    expect(await zoneAt(40.758, -73.9855)).toBe('Manhattan');
    expect([await zoneAt(-16.3, 179.95), await zoneAt(-16.3, -179.95)]).toEqual(['Fiji', 'Fiji']);
  }, 180_000);
});
