import { expect, it, onTestFinished } from 'vitest';
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import { offsetBy } from '../../../src/domain/geo/position';
import { sampleContent } from '../../../tests/support/alert-samples';
import { categoryWith } from '../../../tests/support/category-samples';
import { holdAt } from '../../../tests/support/held-worker';
import { CENTRE, cite, plainPhoto, reportAction, squareZone } from '../../../tests/support/samples';
import { startTestTown } from '../../../tests/support/test-town';
import { RATIONS } from '../overtaking';

/** Several slices, on either store. */
const BACKLOG = process.env.COUCHDB_URL ? 2_500 : 600;

/** Intake stands still in the first slice of a backlog of reports. */
async function townWithBacklog(evidence = 'standard') {
  const town = await startTestTown();
  onTestFinished(town.close);
  const { store, actions } = town.services;
  await town.operator.act('zones.import', { zones: [squareZone('Centre')] });
  const danger = { id: 'danger', name: 'Danger', isUrgent: true, duplicateRadiusMeters: 0 };
  await town.operator.act('category.save', categoryWith('other', { ...danger, evidence }));
  const [clerk, resident] = [await town.signIn('office_staff'), await town.signIn()];
  await town.settled();

  const reportBy = (authorId, id, categoryId, arrivedAt = Date.now()) => ({
    ...{ id, v: 1, kind: 'report.create', createdAt: arrivedAt, sentAt: arrivedAt, arrivedAt },
    author: { id: authorId, role: 'citizen', organisationId: null },
    payload: { categoryId, position: offsetBy(CENTRE, Number(id.replace(/\D/g, '')) % 900, 0) },
  });
  const intake = await holdAt(store, 'records', 'journal');
  await actions.append(
    Array.from({ length: BACKLOG }, (_, n) => reportBy('crowd', `slow${1e4 + n}`, 'rubbish')),
  );
  await intake.reached;

  /** Lets it go on. Gives what was decided before the backlog's last slice, in order. */
  async function overtakers() {
    intake.release();
    await town.settled();
    const docs = await (await store.open('records')).range({ prefix: 'decision:' });
    const ids = docs.sort((a, b) => a.serial - b.serial).map(({ data }) => data.receipt.actionId);
    const isSlow = (id) => id.startsWith('slow');
    return ids.slice(ids.findIndex(isSlow), ids.findLastIndex(isSlow)).filter((id) => !isSlow(id));
  }
  return { town, clerk, resident, reportBy, intake, overtakers };
}

it('calls the duty staff to an urgent report ahead of a backlog', async () => {
  const { town, clerk, resident, overtakers } = await townWithBacklog();
  await resident.push({ ...reportAction('ordinary'), overtakes: true });
  await resident.push(reportAction('manhole', CENTRE, { categoryId: 'danger' }));
  expect(await overtakers()).toEqual(['manhole']);

  const inbox = await town.services.store.open('inbox');
  const [notice] = await inbox.range({ prefix: `${clerk.id}:notice:` });
  const receipts = await inbox.range({ prefix: 'crowd:receipt:' });
  expect(notice.data).toMatchObject({ details: { categoryId: 'danger', round: 1 } });
  expect(receipts.filter(({ seq }) => seq > notice.seq).length).toBeGreaterThan(BACKLOG / 3);
});

it('lets the photo that a strict report waits for overtake too', async () => {
  const { town, resident, overtakers } = await townWithBacklog('strict');
  const bytes = await plainPhoto();
  const photo = cite(bytes);
  const fix = { ...CENTRE, accuracyMeters: 3 };
  await resident.push(
    reportAction('manhole', CENTRE, { categoryId: 'danger', fix, photos: [photo] }),
  );
  await fetch(`${town.url}/media/uploads/${photo.hash}?offset=0&length=${bytes.length}`, {
    method: 'PUT',
    headers: {
      authorization: `Bearer ${resident.token}`,
      'content-type': 'application/octet-stream',
    },
    body: bytes,
  });
  expect(await overtakers()).toContain('manhole');
});

it("takes one account's further urgent reports in turn, and spends nothing on a repeat", async () => {
  const { town, reportBy, overtakers } = await townWithBacklog();
  const { append, receiptsOf } = town.services.actions;
  const ids = Array.from({ length: RATIONS.account.count + 2 }, (_, n) => `own${n}`);
  for (const id of ids.flatMap((each) => [each, each]))
    await append([reportBy('keen', id, 'danger')]);
  await append([reportBy('keen', 'later', 'danger', Date.now() + RATIONS.account.withinMs)]);

  expect(await overtakers()).toEqual([...ids.slice(0, RATIONS.account.count), 'later']);
  expect(await receiptsOf('keen', ids)).toMatchObject(ids.map(() => ({ outcome: 'accepted' })));
});

it("never puts an alert behind more than the town's ration of urgent reports", async () => {
  const { town, reportBy, overtakers } = await townWithBacklog();
  const flood = Array.from({ length: 150 }, (_, n) =>
    reportBy(`a${n}`, `flood${100 + n}`, 'danger'),
  );
  await town.services.actions.append(flood);
  await town.operator.push({ _id: 'alert', kind: 'alert.send', payload: sampleContent() });
  await town.services.actions.append([reportBy('b', 'next', 'danger', Date.now() + MINUTE_MS)]);

  const rationed = flood.slice(0, RATIONS.town.count).map(({ id }) => id);
  expect(await overtakers()).toEqual([...rationed, 'alert', 'next']);
});
