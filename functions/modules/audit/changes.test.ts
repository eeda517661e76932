import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { actionKind } from '../../../src/domain/actions/action-kind';
import { DEFAULT_CATEGORIES } from '../../../src/domain/reports/default-categories';
import { startAuditTown } from '../../../tests/support/audit-town';
import { CENTRE, reportAction, squareZone } from '../../../tests/support/samples';
import { buildHouses } from '../../cli/demo/map/houses';
import { drawBasemap } from '../../cli/demo/map/town-map';
import { BEGINNING } from '../../store/store';
import { updateDoc } from '../../store/update';
import { MODULES } from '../modules';
import { auditDatabase } from './entry-store';
import { enterActions } from './follow-actions';
import { dropEntriesBefore, entriesBy } from './trail';

const POTHOLE = DEFAULT_CATEGORIES.find(({ id }) => id === 'pothole')!;

function placesFrom(first: number, count: number) {
  const places = Array.from({ length: count }, (_, at) => ({
    key: `lamp-${first + at}`,
    name: `Lamp ${first + at}`,
    position: CENTRE,
    details: [],
  }));
  return { layerName: 'Lamps', places };
}

it('says which fields of a category changed, and not those that were only saved again', async () => {
  const { admin, lines } = await startAuditTown();
  const questions = [{ id: 'deep', text: 'Is it deep?', kind: 'yes-no' }];
  await admin.act('category.save', { ...POTHOLE, questions, dutyIds: [] });
  await admin.act('category.save', { ...POTHOLE, questions, name: 'Potholes', targetHours: 48 });
  await admin.act('category.save', { ...POTHOLE, questions, name: 'Potholes' });
  await admin.act('category.save', {
    ...POTHOLE,
    name: 'Potholes',
    questions: [],
    dutyIds: [admin.id],
  });
  await admin.act('category.save', { ...POTHOLE, id: 'ice', name: 'Ice' });

  expect(await lines(`person=${admin.id}`)).toEqual([
    'Ana Reis changed the category Pothole [Changed: questions]',
    'Ana Reis changed the category Potholes [Changed: name, target time]',
    'Ana Reis changed the category Potholes [Nothing differed]',
    'Ana Reis changed the category Potholes [Changed: questions, duty staff]',
    'Ana Reis added the category Ice',
  ]);
});

it('words the work on a case, links to it, and keeps nothing that anyone wrote', async () => {
  const { town, clerk, hire, report, lines, entries, stored } = await startAuditTown();
  await town.operator.act('organisation.save', { id: 'parks', name: 'Parks' });
  const field = await hire('Fay Field', 'field_worker');
  const caseId = await report('Mill Road', { description: 'My neighbour did it' });
  await clerk.act('case.assign', { caseId, assigneeId: field.id });
  await clerk.act('case.comment', { caseId, isPublic: false, note: 'Known offender' });
  await clerk.act('case.plan', { caseId, priority: 'high' });
  await clerk.act('case.correct', { caseId, address: 'Mill Lane', position: CENTRE });
  await clerk.act('case.change-status', { caseId, status: 'IN_PROGRESS' });
  await clerk.act('case.transfer', { caseId, organisationId: 'parks' });

  expect(await lines(`about=case:${caseId}`)).toEqual([
    'Carl Clerk assigned Rubbish, Mill Lane to Fay Field',
    'Carl Clerk added an internal note to Rubbish, Mill Lane',
    'Carl Clerk planned Rubbish, Mill Lane [Changed: priority]',
    'Carl Clerk corrected Rubbish, Mill Lane [Changed: address]',
    'Carl Clerk set Rubbish, Mill Lane to Work Started',
    'Carl Clerk transferred Rubbish, Mill Lane to Parks',
  ]);
  expect((await entries())[0]!.thing?.href).toBe(`/staff/cases/${caseId}`);
  expect(await stored()).not.toMatch(/Mill|neighbour|offender|Carl|Fay|Rita/);
});

it('leaves out residents, refusals, timed work, and what staff do for themselves', async () => {
  const { town, clerk, report, entries, lines } = await startAuditTown();
  const before = await entries();
  const caseId = await report('Mill Road');
  await clerk.push(reportAction('own'));
  await clerk.act('desk.shortlist', { add: [caseId], remove: [] });
  await expect(clerk.act('town.name', { name: 'Mine' })).rejects.toThrow('forbidden');
  await town.operator.act('case.ask-reporters', { caseId });
  expect(await entries()).toEqual(before);

  await clerk.push(reportAction('call', CENTRE, { isOnBehalf: true }));
  await town.settled();
  expect(await lines(`person=${clerk.id}`)).toEqual([
    'Carl Clerk reported Rubbish, Mill Road for a caller',
  ]);
});

it('tells a nomination from an appointment, and never names a reporter who is banned', async () => {
  const { admin, clerk, resident, hire, report, lines, stored } = await startAuditTown();
  const second = await hire('Bo Second', 'admin');
  await admin.act('member.set-active', { accountId: clerk.id, isActive: false });
  await admin.act('member.set-active', { accountId: clerk.id, isActive: true });
  await admin.act('member.set-role', { accountId: clerk.id, role: 'admin' });
  await second.act('member.decide-nomination', { accountId: clerk.id, isApproved: true });
  await admin.act('member.set-role', { accountId: clerk.id, role: 'citizen' });
  await admin.act('person.ban', { reportId: await report('Mill Road'), reason: 'Abuse' });
  await admin.act('person.lift-ban', { accountId: resident.id });

  expect((await lines('subject=people')).slice(-10)).toEqual([
    'The command line made a token for a new account with the role Resident',
    'The command line made Bo Second an admin',
    'The command line made a token for a new account with the role Admin',
    'Ana Reis deactivated Carl Clerk',
    'Ana Reis reactivated Carl Clerk',
    'Ana Reis nominated Carl Clerk as an admin',
    'Bo Second approved Carl Clerk as an admin',
    'Ana Reis removed Carl Clerk from the staff',
    'Ana Reis banned a reporter of Rubbish, Mill Road',
    'Ana Reis lifted a ban',
  ]);
  expect(await stored()).not.toContain(resident.id);
});

it('names what has been removed, and the routes for everything', async () => {
  const { admin, lines } = await startAuditTown();
  await admin.act('zone.save', { id: 'quay', ...squareZone('Quay') });
  await admin.act('route.set', { zoneId: 'quay', categoryId: null, organisationId: 'town-hall' });
  await admin.act('route.set', { zoneId: null, categoryId: 'pothole', organisationId: null });
  await admin.act('zones.remove', { zoneIds: ['quay'] });
  await admin.act('alerts.switch', { isOn: false });
  await admin.act('reply-template.save', { id: 'thanks', title: 'Thanks', text: 'Thank you.' });
  await admin.act('reply-template.remove', { id: 'thanks' });

  expect(await lines(`person=${admin.id}`)).toEqual([
    'Ana Reis added the zone Quay',
    'Ana Reis routed every category in Quay to Town hall',
    'Ana Reis removed the route for Pothole in every zone',
    'Ana Reis removed the zone Quay',
    'Ana Reis switched alerts off',
    'Ana Reis added the reply template Thanks',
    'Ana Reis removed the reply template Thanks',
  ]);
});

it('words a kind that it has never heard of', async () => {
  const pin = actionKind({
    name: 'case.pin-to-wall',
    roles: ['admin'],
    schema: z.object({ caseId: z.string().optional() }),
    rule: () => ({ writes: [] }),
  });
  const modules = [...MODULES, { kinds: [pin, { ...pin, name: 'bell.ring' }], publishers: [] }];
  const { admin, report, lines } = await startAuditTown({ modules });
  await admin.act('case.pin-to-wall', { caseId: await report('Mill Road') });
  await admin.act('bell.ring', {});

  expect(await lines('subject=cases')).toEqual([
    'Ana Reis made a change to Rubbish, Mill Road [Case: pin to wall]',
  ]);
  expect(await lines('subject=other')).toEqual(['Ana Reis made a change [Bell: ring]']);
});

it('makes one entry of an import, and counts nothing twice after a restart or a rewind', async () => {
  const { town, admin, lines } = await startAuditTown();
  for (const first of [0, 200, 400])
    await admin.post('/api/imports/places', placesFrom(first, 200));
  await admin.act('town.name', { name: 'Wendle' });
  await town.restart();
  await Promise.all([1, 2, 3].map(() => enterActions(town.services, Infinity)));
  const whole = await lines();
  expect(whole.slice(-2)).toEqual([
    'Ana Reis imported 600 places into Lamps',
    'Ana Reis named the town',
  ]);

  const database = await auditDatabase(town.services);
  await database.writeState('actions-checkpoint', { v: 1, since: BEGINNING, undecidedIds: [] });
  expect(await lines()).toEqual(whole);
});

it('enters an action that waited, once it is accepted, with nobody reading the log', async () => {
  const { town, admin } = await startAuditTown();
  const kinds = async () => (await entriesBy(town.services, admin.id)).map(({ kind }) => kind);
  await admin.push({ kind: 'town.name', payload: { name: 'Wendle' }, follows: 'first' });
  await town.settled();
  await enterActions(town.services, Infinity);
  expect(await kinds()).toEqual([]);

  await town.restart();
  await admin.push({ _id: 'first', kind: 'alerts.switch', payload: { isOn: false } });
  await expect.poll(kinds, { timeout: 20_000 }).toEqual(['alerts.switch', 'town.name']);
});

it('keeps the entries of an erased person, unnamed, and adds none for the rewritten log', async () => {
  const { town, admin, hire, report, lines } = await startAuditTown();
  const leaver = await hire('Lee Leaver', 'admin');
  const caseId = await report('Mill Road');
  await leaver.post('/api/imports/places', placesFrom(0, 2));
  await leaver.act('case.comment', { caseId, isPublic: true, note: 'Soon' });
  await lines();
  // Erasure reaches this one before the log does.
  await town.restart({ modules: MODULES.map((each) => ({ ...each, jobs: [] })) });
  await leaver.act('alerts.switch', { isOn: false });

  const [log, records, accounts] = await Promise.all(
    ['actions', 'records', 'accounts'].map((name) => town.services.store.open(name)),
  );
  for (const { _id } of await log.range({ prefix: `${leaver.id}:` })) {
    await updateDoc(log, _id, (doc) => ({ ...doc, payload: null }));
    await updateDoc(records, `decision:${_id}`, (doc) => ({
      ...doc,
      data: { ...doc.data, changes: [] },
    }));
  }
  await updateDoc(accounts, `account:${leaver.id}`, () => ({ _deleted: true }));

  expect(await lines(`person=${leaver.id}`)).toEqual([
    'A deleted account imported 2 places into Lamps',
    'A deleted account posted a public update on Rubbish, Mill Road',
    'A deleted account made a change [Alerts: switch]',
  ]);
  expect(await lines()).toContain('The command line made a deleted account an admin');
  expect((await admin.get('/api/audit/export')).bytes.toString()).not.toContain('Leaver');
});

it('drops old entries for good, and only counts them in a dry run', async () => {
  const { town, clock, admin, lines } = await startAuditTown();
  const old = await lines();
  clock.aheadMs += 1_000;
  const time = town.services.now();
  await admin.act('town.name', { name: 'Wendle' });

  expect(await dropEntriesBefore(town.services, time, { isDryRun: true })).toBe(old.length);
  expect(await lines()).toHaveLength(old.length + 1);
  expect(await dropEntriesBefore(town.services, time, { isDryRun: false })).toBe(old.length);

  const database = await auditDatabase(town.services);
  await database.writeState('actions-checkpoint', { v: 1, since: BEGINNING, undecidedIds: [] });
  expect(await lines()).toEqual(['Ana Reis named the town']);
});

it('names the admin who uploads a map, and the coordinator behind the server’s action', async () => {
  const { town, admin, hire, lines } = await startAuditTown();
  const upload = await fetch(`${town.url}/media/basemap`, {
    method: 'PUT',
    headers: { authorization: `Bearer ${admin.token}`, 'content-type': 'application/octet-stream' },
    body: gzipSync(JSON.stringify(drawBasemap(buildHouses()))),
  });
  expect(upload.status).toBe(204);
  expect(await lines(`person=${admin.id}`)).toEqual(['Ana Reis replaced the town’s map']);

  const coordinator = await hire('Cora Lead', 'coordinator');
  const named = { organisationId: 'town-hall', name: 'Vi', email: 'vi@example.org' };
  const { id: volunteerId } = (await coordinator.post('/api/volunteering/people', named)).body;
  await coordinator.request('PUT', `/api/volunteering/people/${volunteerId}`, {
    ...named,
    name: 'Viola',
  });
  const hours = {
    organisationId: 'town-hall',
    title: 'Weeding',
    startsAt: Date.now() - 7_200_000,
    endsAt: Date.now() - 3_600_000,
  };
  await coordinator.act('hours.enter', { ...hours, volunteerId });
  await coordinator.act('hours.enter', hours);

  expect(await lines(`person=${coordinator.id}`)).toEqual([
    'Cora Lead put Viola on the roster of Town hall',
    'Cora Lead renamed the volunteer Viola',
    'Cora Lead entered hours for Viola',
  ]);
});
