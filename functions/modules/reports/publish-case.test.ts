import { expect, it, onTestFinished } from 'vitest';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { AREA_GRID } from '../../../src/domain/feeds/areas';
import { offsetBy } from '../../../src/domain/geo/position';
import { CENTRE, plainPhoto, rubbishAt, squareZone } from '../../../tests/support/samples';
import { startTestTown } from '../../../tests/support/test-town';

const AREA = `area-${AREA_GRID.cellAt(CENTRE)}`;

async function setUp() {
  const clock = { aheadMs: 0 };
  const town = await startTestTown({ now: () => Date.now() + clock.aheadMs });
  onTestFinished(town.close);
  await town.operator.act('zones.import', { zones: [squareZone('Centre')] });
  await town.operator.act('organisation.save', { id: 'parks', name: 'Parks' });

  const [ann, ben, office] = await Promise.all(
    ['citizen', 'citizen', 'office_staff'].map((role) => town.signIn(role)),
  );
  const ids = async (who, feed) => (await who.feed(feed, 'case')).map(({ id }) => id).sort();
  const told = async (who) =>
    (await who.feed('inbox', 'notice')).sort((a, b) => a.at - b.at).map((each) => each.details);
  return { town, clock, ann, ben, office, ids, told };
}

it('shows the public no author, private text, staff note or private case', async () => {
  const { town, ann, ben, office } = await setUp();
  const { id } = await ann.report(rubbishAt(CENTRE, { description: 'Ann-secret', private: true }));
  await ben.report(rubbishAt(CENTRE, { description: 'Two sofas', photo: await plainPhoto() }));
  await ann.report(rubbishAt(CENTRE, { category_id: 'nuisance', description: 'Loud-secret' }));
  await office.act('case.assign', { caseId: id, assigneeId: office.id });
  await office.act('case.comment', { caseId: id, isPublic: false, note: 'Staff-secret' });

  const shown = await town.guest.feed(AREA, 'case');
  expect(shown).toMatchObject([{ id, description: 'Two sofas', reportCount: 2 }]);
  expect(JSON.stringify(shown)).not.toMatch(new RegExp(`secret|${ann.id}|${ben.id}|${office.id}`));

  const bensInbox = (await ben.get('/sync/inbox/_all_docs?include_docs=true')).bytes.toString();
  expect(bensInbox).toContain('Two sofas');
  expect(bensInbox).not.toMatch(new RegExp(`secret|${ann.id}|${office.id}`));
});

it('tells each reporter of each change once, and the assignee of their job', async () => {
  const { town, ann, office, told } = await setUp();
  const worker = await town.signIn('field_worker');
  const { id: caseId } = await ann.report(rubbishAt());
  await ann.report(rubbishAt());

  await office.act('case.assign', { caseId, assigneeId: worker.id });
  await office.act('case.comment', { caseId, isPublic: false, note: 'Bring gloves' });
  await office.act('case.comment', { caseId, isPublic: true, note: 'On Friday' });
  await office.act('case.change-status', { caseId, status: 'DISMISSED', note: 'Private land' });

  expect(await told(ann)).toMatchObject([
    { status: 'ASSIGNED', note: '' },
    { status: null, note: 'On Friday' },
    { status: 'DISMISSED', note: 'Private land' },
  ]);
  expect(await told(worker)).toMatchObject([{ caseId }]);
});

it('moves a merged case out of sight, along with a transfer, and back when unmerged', async () => {
  const { town, ann, ben, office, ids } = await setUp();
  const parks = await town.signIn('office_staff', 'parks');
  const { id: kept } = await ann.report(rubbishAt());
  const { id: merged } = await ben.report(rubbishAt(offsetBy(CENTRE, 30, 0)));
  const both = [kept, merged].sort();

  await office.act('case.merge', { caseId: merged, intoId: kept });
  expect(await town.guest.feed(AREA, 'case')).toMatchObject([{ id: kept, reportCount: 2 }]);
  expect(await ben.feed('inbox', 'report')).toMatchObject([{ id: merged, caseId: kept }]);

  await office.act('case.transfer', { caseId: kept, organisationId: 'parks' });
  expect(await ids(office, 'org-town-hall')).toEqual([]);
  expect(await ids(parks, 'org-parks')).toEqual(both);

  await parks.act('case.unmerge', { caseId: merged });
  expect(await ids(town.guest, AREA)).toEqual(both);
  expect(await ids(parks, 'org-parks')).toEqual(both);
  expect(await ids(office, 'org-town-hall')).toEqual([]);
  expect(await ben.feed('inbox', 'report')).toMatchObject([{ id: merged, caseId: merged }]);
});

it("takes a long-closed case out of the public feed, but not out of its reporter's", async () => {
  const { town, clock, ann, office, ids } = await setUp();
  const { id: closed } = await ann.report(rubbishAt());
  const { id: open } = await ann.report(rubbishAt(offsetBy(CENTRE, 30, 0)));
  await office.act('case.change-status', { caseId: closed, status: 'CLOSED' });

  clock.aheadMs = 31 * DAY_MS;
  await town.restart();
  await expect.poll(() => ids(town.guest, AREA), { timeout: 20_000 }).toEqual([open]);
  expect(await ann.feed('inbox', 'report')).toHaveLength(2);
  expect((await town.guest.get(`/api/issues/${closed}`)).body.status).toBe('CLOSED');

  await office.act('case.change-status', { caseId: closed, status: 'REPORTED' });
  expect(await ids(town.guest, AREA)).toEqual([closed, open].sort());
});
