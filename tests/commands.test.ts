import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { decodeShape } from '../src/domain/zones/zone';
import { clientFor } from './support/client';
import { CENTRE, rubbishAt, squareZone } from './support/samples';
import { newServer, runCommand } from './support/server-process';

async function setUp() {
  const server = await newServer();
  onTestFinished(server.remove);

  async function file(name, content) {
    await writeFile(join(server.env.DATA_DIR, name), content);
    return join(server.env.DATA_DIR, name);
  }

  function zonesFile(...zones) {
    const features = zones.map(({ name, shape }) => ({
      type: 'Feature',
      properties: { name },
      geometry: decodeShape(shape),
    }));
    return file('zones.geojson', JSON.stringify({ type: 'FeatureCollection', features }));
  }

  async function withToken(...flags) {
    const { stdout } = await server.command('token', ...flags);
    expect(stdout).toMatch(/^\S+\n$/);
    return () => clientFor(server.url, stdout.trim());
  }

  const zoneNames = async () => (await server.guest.feed('town', 'zone')).map(({ name }) => name);
  return { server, file, zonesFile, withToken, zoneNames };
}

function oneLineOn(cause) {
  return { status: 1, stderr: expect.stringMatching(new RegExp(`^hereabouts: .*${cause}.*\n$`)) };
}

describe('start', () => {
  it("gives a new town its categories and a first admin's link, and no demo", async () => {
    const { server } = await setUp();
    await server.start();

    const categories = (await server.guest.get('/api/categories')).body;
    const policies = Object.fromEntries(categories.map(({ id, evidence }) => [id, evidence]));
    expect(policies).toMatchObject({
      pothole: 'strict',
      rubbish: 'standard',
      'abandoned-vehicle': 'standard',
    });
    expect(server.lines.join('\n')).toMatch(/SMTP_URL is not set[^]*\/sign-in\/first-admin#\S+/);
    expect((await server.guest.get('/api/demo')).status).toBe(404);
  });

  it('keeps an accepted report through SIGKILL, and stops cleanly on SIGTERM', async () => {
    const { server } = await setUp();
    await server.start();
    const resident = await server.signIn();
    const { id } = await resident.report(rubbishAt());

    await server.kill('SIGKILL');
    await server.start();
    expect((await resident.get('/api/user/me/reports')).body).toMatchObject([{ id }]);

    await fetch(`${server.url}/sync/events`);
    await server.kill('SIGTERM');
    expect(existsSync(join(server.env.DATA_DIR, 'running.json'))).toBe(false);
  });

  it("never opens a real town's data as the demo", async () => {
    const { server, zonesFile } = await setUp();
    await server.command('import', 'zones', await zonesFile(squareZone('Centre')));
    expect(await server.command('start', '--demo')).toMatchObject(oneLineOn("real town's data"));
  });

  it('names a port that is taken, and a setting that is wrong', async () => {
    const [{ server }, { server: second }] = [await setUp(), await setUp()];
    await server.start();
    second.env.PORT = server.env.PORT;

    expect(await second.command('start')).toMatchObject(oneLineOn('is in use. Set PORT'));
    for (const name of ['PORT', 'PUBLIC_URL', 'SMTP_URL', 'COUCHDB_URL', 'TILE_URL']) {
      const env = { ...second.env, [name]: 'wrong' };
      expect(await runCommand(['start'], env)).toMatchObject(oneLineOn(`${name} is not valid`));
    }
  });
});

describe('token', () => {
  it('works before the server starts, while it runs, and after it was killed', async () => {
    const { server, withToken } = await setUp();
    const admin = await withToken('--role', 'admin');
    await server.start();
    const worker = await withToken('--role', 'field-worker', '--organisation', 'Town Hall');
    await server.kill();
    const citizen = await withToken('--role', 'citizen');
    await server.start();

    const profiles = await Promise.all([admin, worker, citizen].map((who) => who().get('/api/me')));
    expect(profiles.map(({ body }) => [body.role, body.organisationId])).toEqual([
      ['admin', null],
      ['field_worker', 'town-hall'],
      ['citizen', null],
    ]);
  });

  it('names an unknown role or organisation', async () => {
    const { server } = await setUp();
    expect(await server.command('token', '--role', 'mayor')).toMatchObject(oneLineOn('"mayor"'));
    expect(await server.command('token')).toMatchObject(oneLineOn('--role'));
    expect(await server.command('token', '--role', 'staff', '--organisation', 'Zoo')).toMatchObject(
      oneLineOn('"Zoo"'),
    );
  });
});

describe('retention', () => {
  it('counts with --dry-run, and erases without it', async () => {
    const { server } = await setUp();
    await server.start();
    expect((await server.command('retention')).stdout).toBe('Nothing is due.\n');

    const report = {
      key: '1',
      position: CENTRE,
      categoryId: 'rubbish',
      status: 'RESOLVED',
      description: 'Old',
      address: '',
      isPrivate: false,
      isTextPrivate: false,
      details: [],
      madeAt: 1e12,
      changedAt: 1e12,
    };
    await server.operator.act('reports.import', { reports: [report] });
    const periods = { cases: 12, callouts: null, accounts: null, audit: null };
    await server.operator.act('retention.save', { periods });
    const dryRun = async () => (await server.command('retention', '--dry-run')).stdout;

    expect(await dryRun()).toMatch(/changed nothing:\n {2}1 finished case cleared/);
    expect((await server.command('retention')).stdout).toContain('1 finished case cleared');
    await expect.poll(dryRun, { timeout: 20_000 }).toBe('Nothing is due.\n');
  });
});

describe('import', () => {
  it('routes to the organisation of the smallest zone, and replaces a zone by name', async () => {
    const { server, zonesFile, zoneNames } = await setUp();
    await server.start();
    await server.operator.act('organisation.save', { id: 'parks', name: 'Parks' });
    const park = await zonesFile(squareZone('Park', CENTRE, 200));
    await server.command('import', 'zones', park, '--organisation', 'Parks');
    await server.command('import', 'zones', park);
    await server.command('import', 'zones', await zonesFile(squareZone('Centre')));

    const { id } = await (await server.signIn()).report(rubbishAt());
    const { body } = await server.guest.get(`/api/issues/${id}`);
    expect(body).toMatchObject({ zone: 'Park', organisation_id: 'parks' });
    expect((await zoneNames()).sort()).toEqual(['Centre', 'Park']);
  });

  it('changes nothing in a dry run, or when it fails', async () => {
    const { server, file, zonesFile, zoneNames } = await setUp();
    await server.start();
    const good = await zonesFile(squareZone('Centre'));
    const importing = (...words) => server.command('import', ...words);

    const dry = await importing('zones', good, '--dry-run');
    expect(dry).toMatchObject({ status: 0, stdout: expect.stringContaining('1 zone') });
    expect(await importing('zones', good, '--organisation', 'Zoo')).toMatchObject(oneLineOn('Zoo'));
    expect(await importing('zones', await file('cut.geojson', '{"type":'))).toMatchObject(
      oneLineOn('JSON'),
    );
    expect(await importing('zones', 'missing.kml')).toMatchObject(oneLineOn('missing.kml'));
    expect(await importing('osm', good)).toMatchObject(oneLineOn('osm.pbf'));

    expect(await zoneNames()).toEqual([]);
    expect(await server.guest.feed('town', 'town')).toMatchObject([{ basemap: null }]);
  });
});
