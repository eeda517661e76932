import type { Page } from '@playwright/test';
import { expect } from './support/fixtures';
import { CENTRE, plainPhoto } from './support/samples';
import { test } from './support/staff-town';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const rows = (page: Page, list = 'Cases') =>
  page.getByRole('list', { name: list }).getByRole('link');
const open = (page: Page, address: string, list?: string) =>
  rows(page, list).filter({ hasText: address }).click();
const status = (page: Page) => page.getByRole('status', { name: 'Status' });

async function submit(page: Page, name: string) {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
}

async function afterPhoto() {
  return { name: 'after.jpg', mimeType: 'image/jpeg', buffer: await plainPhoto(30) };
}

async function addAfterPhoto(page: Page, note: string) {
  await press(page, 'Resolve');
  await page.getByLabel('Note (optional)').fill(note);
  await page.getByLabel('Photo files').setInputFiles(await afterPhoto());
  await expect(page.getByText('1 of 4 photos')).toBeVisible();
}

test('filters, search and order find cases, and outlast a case and a reload', async ({ town }) => {
  const worker = await town.hire('Road crew', 'field_worker');
  const caseId = await town.report('Mill Lane', 0);
  await town.report('Quay Street', 2_000, { description: 'A sofa outside the café' });
  await town.report('Church Row', 100, { category_id: 'graffiti' });
  await town.admin.act('case.assign', { caseId, assigneeId: worker.id });
  const { page } = await (await town.hire('Front desk', 'office_staff')).arrive();
  await expect(rows(page)).toHaveText([/Church Row/, /Quay Street/, /Mill Lane/]);

  for (const [filter, label, address] of [
    ['Status', 'Authority Notified', /Mill Lane/],
    ['Category', 'Graffiti', /Church Row/],
    ['Assignee', 'Road crew', /Mill Lane/],
    ['Zone', 'Harbour', /Quay Street/],
  ] as const) {
    await page.getByRole('combobox', { name: filter }).selectOption({ label });
    await expect(rows(page)).toHaveText([address]);
    await press(page, 'Clear filters');
  }

  await page.getByLabel('Search cases').fill('CAFE sofa');
  await expect(rows(page)).toHaveText([/Quay Street/]);
  await page.getByLabel('Search cases').fill('rubbish');
  await page.getByLabel('Sort').selectOption({ label: 'Oldest first' });
  await open(page, 'Quay Street');
  await page.reload();
  await expect(page.getByText('A sofa outside the café')).toBeVisible();
  await expect(rows(page)).toHaveText([/Mill Lane/, /Quay Street/]);

  await page.getByText('2 evidence checks not passed').click();
  await expect(page.getByText('The pin was placed without GPS.')).toBeVisible();
});

test('a resident reads the public update, and never the private note', async ({ town }) => {
  await town.report('Mill Lane', 0);
  const { page } = await (await town.hire('Front desk', 'office_staff')).arrive();
  await open(page, 'Mill Lane');

  await press(page, 'Private note');
  await page.getByLabel('Note for colleagues').fill('The landlord again');
  await submit(page, 'Close');
  await press(page, 'Public update');
  await expect(page.getByLabel('Update for residents')).toHaveValue('');
  await submit(page, 'Close');
  await press(page, 'Private note');
  await submit(page, 'Save the private note');
  await press(page, 'Public update');
  await page.getByLabel('Update for residents').fill('A crew comes on Monday');
  await submit(page, 'Publish the update');

  await expect(page.getByRole('list', { name: 'Timeline' }).getByRole('listitem')).toHaveText([
    /Report Sent/,
    /Front desk.*Only staff can see this.*The landlord again/,
    /Front desk.*Everyone can see this.*A crew comes on Monday/,
  ]);
  await expect.poll(town.seenByResident).toContain('A crew comes on Monday');
  expect(await town.seenByResident()).not.toContain('landlord');
});

test('a rejection needs a reason, which is shown, and can be reopened', async ({ town }) => {
  const caseId = await town.report('Mill Lane', 0);
  const { page } = await (await town.hire('Front desk', 'office_staff')).arrive();
  await open(page, 'Mill Lane');

  await press(page, 'Change status');
  await page.getByRole('radio', { name: 'Fix Verified' }).check();
  await submit(page, 'Save status');
  await expect(page.getByRole('alert')).toContainText('A photo of the finished work is needed');
  await page.getByLabel('Photo files').setInputFiles(await afterPhoto());
  await expect(page.getByText('1 of 4 photos')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.getByRole('radio', { name: /Rejected.*text and photos are no longer public/ }).check();
  await submit(page, 'Save status');
  await expect(page.getByRole('alert')).toContainText('Give a reason');
  await page.getByRole('textbox', { name: 'Reason' }).fill('This is private land');
  await submit(page, 'Save status');

  await expect(status(page)).toHaveText('Rejected');
  await expect(rows(page)).toHaveCount(0);
  await expect.poll(town.seenByResident).toContain('This is private land');

  await press(page, 'Reopen');
  await submit(page, 'Reopen the case');
  await expect(rows(page)).toHaveText([/Report Sent/]);
  await expect.poll(() => town.record(caseId)).toMatchObject({ status: 'REPORTED' });
});

test('merging moves the reports, and unmerging hands them back', async ({ town }) => {
  const caseId = await town.report('Mill Lane 1', 0, { description: 'Three bags' });
  const intoId = await town.report('Mill Lane 9', 30, { description: 'A mattress' });
  await town.report('Church Row', 400);
  const { page } = await (await town.hire('Front desk', 'office_staff')).arrive();
  await open(page, 'Mill Lane 1');

  await press(page, 'Merge');
  await expect(page.getByRole('radiogroup')).toHaveText(/Mill Lane 9 30 m.*Church Row 400 m/);
  await page.getByRole('radio', { name: 'Mill Lane 9' }).check();
  await submit(page, 'Merge');
  await expect(page.getByRole('region', { name: '2 reports' })).toHaveText(/Three bags.*mattress/);
  await expect(rows(page)).toHaveCount(2);
  await expect.poll(() => town.record(intoId)).toMatchObject({ mergedIds: [caseId] });

  await press(page, 'Unmerge');
  await expect(page.getByRole('region', { name: '1 report' })).not.toContainText('Three bags');
  await expect(rows(page)).toHaveCount(3);
  await expect
    .poll(() => town.record(caseId))
    .toMatchObject({ id: caseId, mergedInto: null, evidence: [{ description: 'Three bags' }] });
});

test("an office sees another's case only once the admin's queue sends it", async ({ town }) => {
  const notTheirs = await town.report('Mill Lane', 0, { description: 'Three bags' });
  await town.report('Duck Pond', -2_000);
  await town.report('Far Farm', 9_000);

  const parks = (await (await town.hire('Parks desk', 'office_staff', 'parks')).arrive()).page;
  await expect(rows(parks)).toHaveText([/Duck Pond/]);
  await expect(parks.getByRole('link', { name: /Unrouted|People/ })).toHaveCount(0);
  await parks.goto(`/staff/cases/${notTheirs}`);
  await expect(parks.getByText('Another organisation handles this case')).toBeVisible();
  await expect(parks.getByText('Three bags')).toHaveCount(0);

  const { page } = await (await town.hire('Town clerk', 'admin', null)).arrive();
  await expect(rows(page)).toHaveCount(3);
  await page.getByRole('link', { name: 'Unrouted 1' }).click();
  await open(page, 'Far Farm', 'Unrouted');
  await press(page, 'Transfer');
  await page.getByRole('radio', { name: 'Parks office' }).check();
  await submit(page, 'Transfer');

  await expect(page.getByText('Every open case has an organisation')).toBeVisible();
  await expect(rows(parks)).toHaveText([/Far Farm/, /Duck Pond/]);
});

test('an offline fix that the office has overtaken loses neither side', async ({ town }) => {
  const hired = await town.hire('Road crew', 'field_worker');
  const far = await town.report('Church Row', 600);
  const caseId = await town.report('Mill Lane', 50, { photo: await plainPhoto() });
  for (const id of [far, caseId]) {
    await town.admin.act('case.assign', { caseId: id, assigneeId: hired.id });
  }

  const worker = await hired.arrive({ position: CENTRE });
  const field = worker.page;
  await expect(rows(field, 'Jobs')).toHaveText([/Mill Lane.*50 m away/, /Church Row.*600 m away/]);
  await expect(field.getByText('Your jobs are ready for offline')).toBeVisible();
  await worker.goOffline();
  await field.reload();

  await open(field, 'Mill Lane', 'Jobs');
  await expect(field.getByRole('img', { name: 'Before photo' })).toBeVisible();
  await expect(field.getByRole('link', { name: 'Directions' })).toHaveAttribute(
    'href',
    /directions\?to=48\.100000,11\.500673$/,
  );
  await press(field, 'Start work');
  await addAfterPhoto(field, 'Cleared and swept');
  await field.reload();
  await expect(field.getByLabel('Note (optional)')).toHaveValue('Cleared and swept');
  await submit(field, 'Mark as fixed');
  await expect(status(field)).toHaveText(/Fix Verified.*Waiting to send/);

  await town.admin.act('case.change-status', { caseId, status: 'CLOSED', note: 'Gone already' });
  await worker.goOnline();
  const setback = field.getByRole('article', { name: 'Not applied: Fix Verified' });
  await expect(setback).toContainText('Cleared and swept');
  await expect(status(field)).toHaveText(/Closed/);
  await setback.getByRole('button', { name: 'Dismiss' }).click();
  await expect(setback).toHaveCount(0);

  const { page } = await (await town.hire('Front desk', 'office_staff')).arrive();
  await press(page, 'Flagged (1)');
  await open(page, 'Mill Lane');
  const flag = page.getByRole('article', { name: 'This case needs a look' });
  await expect(flag).toHaveText(/Road crew set “Fix Verified”.*Cleared and swept/);
  await expect(flag.getByRole('img', { name: 'Photo 1' })).toBeVisible();
  await expect(page.getByText('Gone already')).toBeVisible();
  await press(page, 'Clear the flag');
  await expect
    .poll(() => town.record(caseId))
    .toMatchObject({ status: 'CLOSED', isFlagged: false });
});

test('jobs are not called ready while the app itself is not saved', async ({ town }) => {
  const hired = await town.hire('Road crew', 'field_worker');
  const caseId = await town.report('Mill Lane', 0);
  await town.admin.act('case.assign', { caseId, assigneeId: hired.id });
  const { page } = await hired.arrive({});

  async function reloadWithRegister(body: string) {
    await page.addInitScript(`
      navigator.serviceWorker.getRegistration = async () => undefined;
      navigator.serviceWorker.register = async () => { ${body} };`);
    await page.reload();
  }

  await reloadWithRegister(`throw new DOMException('Blocked', 'SecurityError')`);
  await expect(page.getByText('This browser cannot open the app without a signal')).toBeVisible();
  await reloadWithRegister(`throw new TypeError('The connection was cut')`);
  await expect(page.getByText('not saved for offline yet')).toBeVisible();
});

test('a job taken and fixed offline reaches the office that has it by then', async ({ town }) => {
  const caseId = await town.report('Mill Lane', 0);
  const worker = await (await town.hire('Road crew', 'field_worker')).arrive({});
  const { page } = worker;
  await press(page, 'Find a job to take');
  await press(page, 'Sort by distance');
  await expect(page.getByText('Location is blocked')).toBeVisible();
  await worker.installed();
  await worker.goOffline();

  await open(page, 'Mill Lane', 'Jobs');
  await press(page, 'Take this job');
  await addAfterPhoto(page, 'Cleared and swept');
  await submit(page, 'Mark as fixed');
  await page.getByRole('link', { name: 'Back to your jobs' }).click();
  await town.admin.act('case.transfer', { caseId, organisationId: 'parks' });
  await worker.goOnline();

  await page.getByRole('link', { name: 'Not applied 2' }).click();
  const setback = page.getByRole('article', { name: 'Not applied: Fix Verified' });
  await expect(setback).toHaveText(/Rubbish, Mill Lane.*Cleared and swept/);
  await expect(setback.getByRole('img', { name: 'Photo 1' })).toBeVisible();

  const record = await town.record(caseId);
  expect(record).toMatchObject({ organisationId: 'parks', status: 'REPORTED', isFlagged: true });
  expect(record.events.at(-1)).toMatchObject({ note: 'Cleared and swept', photos: [{}] });
});

test('a note behind a refused change is kept, to send again', async ({ town }) => {
  const caseId = await town.report('Mill Lane', 0);
  await town.hire('Road crew', 'field_worker');
  const office = await (await town.hire('Front desk', 'office_staff')).arrive();
  const { page } = office;
  await open(page, 'Mill Lane');
  await press(page, 'Assign');
  await page.getByRole('radio', { name: 'Road crew' }).check();
  await office.installed();
  await office.goOffline();
  await submit(page, 'Assign');
  await press(page, 'Private note');
  await page.getByLabel('Note for colleagues').fill('Take the big van');
  await submit(page, 'Save the private note');

  await town.admin.act('case.change-status', { caseId, status: 'CLOSED' });
  await office.goOnline();
  await expect(page.getByRole('article')).toHaveText([/This case is finished/, /the big van/]);
  const refusedNote = page.getByRole('article', { name: 'Not applied: Private note' });
  await refusedNote.getByRole('button', { name: 'Dismiss' }).click();
  await expect(page.getByRole('dialog')).toContainText('deletes them for good');
  await submit(page, 'Cancel');
  await press(page, 'Edit and send again');
  await submit(page, 'Save the private note');

  await expect(page.getByRole('article')).toHaveText([/Not applied: Assignment/]);
  await expect
    .poll(async () => (await town.record(caseId)).events)
    .toMatchObject([{ status: 'CLOSED' }, { type: 'note', note: 'Take the big van' }]);
});
