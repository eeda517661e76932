import { expect, it, onTestFinished, vi } from 'vitest';
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import { entryId } from '../../../src/domain/actions/derived-id';
import { startAuditTown } from '../../../tests/support/audit-town';
import { OUTSIDE_KEY, startOpen311Server } from '../../../tests/support/open311-server';
import { CENTRE, plainPhoto, reportAction } from '../../../tests/support/samples';
import { auditDatabase, SLOT_MS } from './entry-store';
import { recordChange, recordLook } from './trail';
import { WATCHED_ROUTES } from './watched-routes';

async function townWithCaller() {
  const audit = await startAuditTown();
  const { town, clerk } = audit;
  await clerk.request('PUT', '/api/callers/call', { name: 'Cal Ler', contact: '01632 960 002' });
  await clerk.push(reportAction('call', CENTRE, { isOnBehalf: true, address: 'Mill Road' }));
  await town.settled();
  const caseId = entryId(clerk.id, 'call');
  return { ...audit, caseId, callerPath: `/api/reports/${caseId}/caller` };
}

it('collapses like looks within a quarter of an hour, wherever it begins', async () => {
  const { town, clock, clerk, admin, resident, callerPath, lines, stored } = await townWithCaller();
  clock.aheadMs += 2 * SLOT_MS - (town.services.now() % SLOT_MS) - MINUTE_MS;
  await Promise.all([clerk.get(callerPath), clerk.get(callerPath), clerk.get(callerPath)]);
  clock.aheadMs += 5 * MINUTE_MS;
  await clerk.get(callerPath);
  await admin.get(callerPath);
  expect((await resident.get(callerPath)).status).toBe(403);
  clock.aheadMs += 11 * MINUTE_MS;
  await clerk.get(callerPath);

  expect(await lines('type=look')).toEqual([
    'Carl Clerk read the caller’s details of Rubbish, Mill Road [4 times]',
    'Ana Reis read the caller’s details of Rubbish, Mill Road',
    'Carl Clerk read the caller’s details of Rubbish, Mill Road',
  ]);
  expect(await stored()).not.toMatch(/Cal Ler|01632/);
});

it('records a change to a caller’s details once their report is there', async () => {
  const { clerk, lines } = await townWithCaller();
  await clerk.request('PUT', '/api/callers/call', { name: 'Cal Lerner', contact: '' });
  expect(await lines(`person=${clerk.id}`)).toEqual([
    'Carl Clerk reported Rubbish, Mill Road for a caller',
    'Carl Clerk noted who called about Rubbish, Mill Road',
  ]);
});

it('serves no look that it cannot record', async () => {
  const { town, admin, caseId, callerPath } = await townWithCaller();
  const database = await auditDatabase(town.services);
  const write = vi.spyOn(database, 'write').mockRejectedValue(new Error('The disk is full.'));
  const paths = [
    callerPath,
    `/api/issues/${caseId}/record`,
    '/api/members',
    '/api/dashboard/cases',
    '/api/audit/export',
    '/sync/org-town-hall/_changes?include_docs=true',
  ];

  for (const path of paths) {
    const { status, body, bytes } = await admin.get(path);
    expect([path, status, body.code]).toEqual([path, 500, 'server_fault']);
    expect(bytes.toString()).not.toMatch(/Mill|Cal|Carl/);
  }
  write.mockRestore();
  for (const path of paths) expect((await admin.get(path)).status).toBe(200);
});

it('records exports, the list of people, names, and cases that come from the server', async () => {
  const { town, admin, clerk, resident, report, lines } = await startAuditTown();
  const [category] = await admin.feed('town', 'category');
  await town.operator.act('category.save', {
    ...category,
    id: 'shy',
    name: 'Noise',
    evidence: 'standard',
    visibility: 'private',
  });
  const open = await report('Mill Road');
  const shy = await report('Quay', { category_id: 'shy' });

  await clerk.get(`/api/issues/${open}`);
  await resident.get(`/api/issues/${shy}`);
  await clerk.get('/api/members');
  await clerk.get('/api/issues/missing/record');
  expect(await lines('type=look')).toEqual([]);

  await clerk.get(`/api/issues/${shy}`);
  await clerk.get(`/api/issues/${open}/record`);
  await clerk.get('/api/dashboard/cases');
  await admin.get('/api/members');
  await admin.post('/api/volunteering/names', { ids: [clerk.id, resident.id] });
  await admin.get('/api/volunteering/hours?organisation_id=town-hall');
  expect(await lines('type=look')).toEqual([
    'Carl Clerk fetched the case Noise, Quay from the server',
    'Carl Clerk fetched the case Rubbish, Mill Road from the server',
    'Carl Clerk exported 2 cases',
    'Ana Reis fetched the list of people, with their emails',
    'Ana Reis read 1 name of volunteers and their colleagues',
    'Ana Reis fetched the history of volunteers’ hours at Town hall',
  ]);
});

it('records a device’s first copy of the cases, and not what follows it', async () => {
  const { admin, clerk, report, lines } = await startAuditTown();
  await clerk.get('/sync/org-town-hall/_changes');
  await report('Mill Road');
  const { last_seq: since } = (await clerk.get('/sync/org-town-hall/_changes')).body;
  await report('Quay');
  const later = await clerk.get(`/sync/org-town-hall/_changes?since=${encodeURIComponent(since)}`);

  await admin.get('/sync/org-town-hall/_changes');
  await admin.get('/sync/org-town-hall/_all_docs');

  expect(later.body.results).toHaveLength(1);
  expect(await lines('type=look')).toEqual([
    'Carl Clerk copied the open and recent cases of Town hall to a device',
    'Ana Reis copied the town’s open and recent cases to a device',
  ]);
});

it('records the original of a photo only while the public is kept from it', async () => {
  const { town, clerk, resident, report, lines } = await startAuditTown();
  const caseId = await report('Mill Road', { photo: await plainPhoto() });
  const [{ evidence }] = await town.operator.feed('org-town-hall', 'case');
  const { id } = evidence[0].photos[0];
  const see = async (person = clerk) =>
    expect((await person.get(`/media/cases/${caseId}/${id}`)).status).toBe(200);
  const moderate = (photos: object[]) =>
    town.operator.act('case.moderate', { caseId, entryId: caseId, text: null, photos });

  await see();
  await moderate([{ id, isHidden: true, blurs: [] }]);
  await see();
  await see(resident);
  await moderate([{ id, isHidden: false, blurs: [{ x: 0, y: 0, width: 0.5, height: 0.5 }] }]);
  await see();
  await moderate([]);
  await see();
  expect(await lines(`type=look&person=${clerk.id}`)).toEqual([
    'Carl Clerk saw the original of a hidden or blurred photo of Rubbish, Mill Road [2 times]',
  ]);
  expect(await lines(`person=${resident.id}`)).toEqual([]);
});

it('records keys, connections and their rules, without a secret or an address', async () => {
  const outside = await startOpen311Server(Date.now);
  onTestFinished(() => outside.close());
  const { admin, lines, stored } = await startAuditTown({
    env: { FEED_ALLOWED_HOSTS: outside.host },
  });
  const send = async (method: string, path: string, body?: object) => {
    const reply = await admin.request(method, `/api/open311/${path}`, body);
    expect(reply.status, reply.body.message).toBeLessThan(300);
    return reply.body;
  };
  const county = { name: 'County', kind: 'open311', address: outside.url, apiKey: OUTSIDE_KEY };

  const { id, key } = await send('POST', 'keys', { name: 'Street app' });
  await send('DELETE', `keys/${id}`);
  await send('DELETE', `keys/${id}`);
  await send('PUT', 'connections/county', county);
  await send('PUT', 'connections/county', { ...county, sendsPrivate: true });
  const services = await send('GET', 'connections/county/services');
  const serviceCode = services.find(({ hasAttributes }) => !hasAttributes).code;
  await send('PUT', 'rules/pothole', { connectionId: 'county', serviceCode });
  await send('DELETE', 'rules/pothole');
  await send('DELETE', 'connections/county');

  expect(await lines(`person=${admin.id}`)).toEqual([
    'Ana Reis made the Open311 key Street app',
    'Ana Reis revoked the Open311 key Street app',
    'Ana Reis added the connection County',
    'Ana Reis changed the connection County [Changed: whether private cases are sent]',
    'Ana Reis set Pothole to be forwarded to County',
    'Ana Reis stopped forwarding Pothole',
    'Ana Reis removed the connection County',
  ]);
  for (const secret of [key, OUTSIDE_KEY, outside.host])
    expect(await stored()).not.toContain(secret);
});

it('words what other modules record about personal data', async () => {
  const { town, admin, resident, lines } = await startAuditTown();
  const thing = { type: 'person', id: resident.id };
  await recordLook(town.services, resident, { kind: 'look.own-data', thing });
  await recordLook(town.services, admin, { kind: 'look.own-data', thing });
  await recordChange(town.services, resident, { kind: 'account.delete', thing });
  await recordChange(town.services, admin, { kind: 'account.delete', thing });
  await recordChange(town.services, { id: 'operator' }, { kind: 'retention.run', amount: 12 });

  expect((await lines('subject=privacy')).sort()).toEqual([
    'Ana Reis deleted an account',
    'Ana Reis downloaded the data of Rita Resident',
    'Rita Resident downloaded their own data',
    'Someone deleted their own account',
    'The retention rules ran on the server [12 items removed]',
  ]);
});

it('watches only routes that exist', async () => {
  const { admin } = await startAuditTown();
  const { paths } = (await admin.get('/api/openapi.json')).body;
  const missing = WATCHED_ROUTES.filter((route) => {
    const [method, path] = route.split(' ');
    return !paths[path.replace(/:(\w+)/g, '{$1}')]?.[method.toLowerCase()];
  });
  expect(missing).toEqual([]);
});
