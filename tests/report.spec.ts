/** The opening story: a pothole is reported with no signal, fixed with no signal, and seen fixed. */
import type { Locator } from '@playwright/test';
import { zoneIdFor } from '../src/domain/town/town-actions';
import { offsetBy } from '../src/domain/geo/position';
import { DESK, expect, test, type Visitor } from './support/fixtures';
import {
  button,
  chooseCategory,
  myReports,
  signInByCode,
  takePhoto,
} from './support/resident-steps';
import { squareZone } from './support/samples';
import type { Server } from './support/server-process';
import { sharedFile, skipWithoutSharedData } from './support/shared-data';

/** At Porto Alegre's public market. */
const POTHOLE = { lat: -30.027565, lon: -51.227811 };
const ZONE = '4314902004013';

async function setUpTown(server: Server) {
  if (skipWithoutSharedData) {
    console.log('../shared/data is absent, so a square stands in for Porto Alegre.');
    await server.start();
    await server.operator.act('zones.import', { zones: [squareZone(ZONE, POTHOLE)] });
  } else {
    for (const [kind, file] of Object.entries({ zones: 'areas.geojson', osm: 'streets.osm.pbf' })) {
      const result = await server.command('import', kind, sharedFile(`city/porto-alegre/${file}`));
      expect(result.status).toBe(0);
    }
    await server.start();
  }

  const { operator } = server;
  const organisationId = 'roads';
  await operator.act('organisation.save', { id: organisationId, name: 'Central roads office' });
  await operator.act('route.set', {
    zoneId: zoneIdFor(ZONE),
    categoryId: 'pothole',
    organisationId,
  });
  for (const [email, name, role] of [
    ['desk@example.org', 'Front desk', 'office_staff'],
    ['crew@example.org', 'Road crew', 'field_worker'],
  ]) {
    await operator.post('/api/members', { email, name, role, organisationId });
  }
}

async function signIn({ page }: Visitor, server: Server, email: string) {
  await page.goto('/sign-in');
  await signInByCode(page, server, email);
}

async function loseSignal(visitor: Visitor) {
  await visitor.installed();
  await visitor.goOffline();
  await visitor.page.reload();
  const reaches = () =>
    fetch('/api/health').then(
      () => true,
      () => false,
    );
  expect(await visitor.page.evaluate(reaches)).toBe(false);
}

async function photographPothole({ page }: Visitor) {
  await chooseCategory(page, 'Pothole');
  await expect(page.getByText('±4 m')).toBeVisible();
  await button(page, 'Confirm location').click();
  await takePhoto(page);
  await expect(page.getByText('1 of 4 photos')).toBeVisible();
}

async function sendReport({ page }: Visitor, description: string) {
  await button(page, 'Continue').click();
  await page.getByLabel('Description').fill(description);
  await button(page, 'Send report').click();
  await expect(page.getByRole('heading', { name: 'Thank you' })).toBeVisible();
}

async function expectPicture(image: Locator) {
  await expect(image).toBeVisible();
  await expect
    .poll(() => image.evaluate((img: HTMLImageElement) => img.naturalWidth))
    .toBeGreaterThan(100);
}

test('a pothole is reported and fixed with no signal, and its reporters see the fix', async ({
  server,
  visit,
}) => {
  test.slow();
  await setUpTown(server);
  const cases = () => server.operator.feed('org-roads', 'case');
  const first = await visit({ position: POTHOLE });
  const second = await visit({ position: offsetBy(POTHOLE, 2, 1) });
  const office = await visit({ viewport: DESK });
  const worker = await visit({ position: offsetBy(POTHOLE, 300, 0) });

  await test.step('A resident reports it with no signal, though the page is killed twice', async () => {
    await signIn(first, server, 'first@example.org');
    await loseSignal(first);
    await photographPothole(first);
    await first.page.reload();
    await sendReport(first, 'Deep, and right on the crossing');

    await first.page.goto('about:blank');
    await first.page.goto('/me/reports');
    await expect(myReports(first.page)).toHaveText([/Pending Upload/]);
    expect(await cases()).toEqual([]);
  });

  await test.step('A guest reports the same hole, which is sent once they sign in', async () => {
    await second.page.goto('/');
    await photographPothole(second);
    await sendReport(second, 'My wheel went into this');
    await second.page.getByRole('link', { name: /^Sign in/ }).click();
    await signInByCode(second.page, server, 'second@example.org');
    await expect.poll(cases).toMatchObject([{ zoneName: ZONE, evidence: { length: 1 } }]);
  });

  await test.step('The signal returns while the server is down, and the phone keeps trying', async () => {
    await server.kill();
    await first.goOnline();
    await first.page.reload();
    await expect(myReports(first.page)).toHaveText([/Pending Upload/]);

    await server.start();
    await expect(myReports(first.page)).toHaveText([/Report Sent/], { timeout: 90_000 });
    await expect.poll(cases).toMatchObject([{ evidence: { length: 2 } }]);
  });

  await test.step('The right office has one case with both reports, and assigns it', async () => {
    const { page } = office;
    await signIn(office, server, 'desk@example.org');
    await page.goto('/staff');
    await page.getByRole('list', { name: 'Cases' }).getByRole('link').click();
    await expect(page.getByRole('region', { name: '2 reports' })).toHaveText(
      /right on the crossing.*My wheel|My wheel.*right on the crossing/,
    );

    await button(page, 'Assign').click();
    await page.getByRole('radio', { name: 'Road crew' }).check();
    await button(page.getByRole('dialog'), 'Assign').click();
    await expect(myReports(first.page)).toHaveText([/Authority Notified/]);
  });

  await test.step('The field worker fixes it with no signal', async () => {
    const { page } = worker;
    await signIn(worker, server, 'crew@example.org');
    await page.goto('/staff');
    await expect(page.getByText('Your jobs are ready for offline')).toBeVisible();
    await loseSignal(worker);

    await page.getByRole('list', { name: 'Jobs' }).getByRole('link').click();
    await expectPicture(page.getByRole('img', { name: 'Before photo' }).first());
    await worker.moveTo(POTHOLE);
    await button(page, 'Start work').click();
    await button(page, 'Resolve').click();
    await page.getByLabel('Note (optional)').fill('Filled and rolled');
    await takePhoto(page);
    await expect(page.getByText('1 of 4 photos')).toBeVisible();
    await button(page, 'Mark as fixed').click();

    const status = page.getByRole('status', { name: 'Status' });
    await expect(status).toHaveText(/Fix Verified.*Waiting to send/);
    await page.reload();
    await expect(status).toHaveText(/Fix Verified.*Waiting to send/);
    expect(await cases()).toMatchObject([{ status: 'ASSIGNED' }]);

    await server.kill();
    await server.start();
    await worker.goOnline();
    await expect(status).toHaveText('Fix Verified', { timeout: 90_000 });
  });

  await test.step("Both residents see the after photo, and nothing of each other's report", async () => {
    await second.page.goto('/me/reports');
    for (const [{ page }, othersWords] of [
      [first, 'My wheel'],
      [second, 'on the crossing'],
    ] as const) {
      await expect(myReports(page)).toHaveText([/Fix Verified/], { timeout: 90_000 });
      await myReports(page).getByRole('link').click();
      await expectPicture(page.getByRole('img', { name: 'Before' }).first());
      await expectPicture(page.getByRole('img', { name: 'After' }).first());
      await expect(page.getByRole('list', { name: 'Timeline' }).getByRole('listitem')).toHaveText([
        /Report Sent/,
        /Authority Notified/,
        /Work Started/,
        /Fix Verified.*Filled and rolled/,
      ]);
      await expect(page.getByText(othersWords)).toHaveCount(0);
    }
  });

  await test.step('One likes the fix, has had a notice of each step, and all counted once', async () => {
    await button(first.page, 'Like').click();
    await expect(button(first.page, 'Like')).toHaveAttribute('aria-pressed', 'true');
    await first.page.goto('/me/notices');
    await expect(
      first.page.getByRole('list', { name: 'Notices' }).getByRole('listitem'),
    ).toHaveCount(3);
    await expect.poll(cases).toMatchObject([
      {
        status: 'RESOLVED',
        likes: 1,
        isFlagged: false,
        evidence: { length: 2 },
        events: { length: 3 },
      },
    ]);
    expect(await server.operator.feed('org-town-hall', 'case')).toEqual([]);
  });
});
