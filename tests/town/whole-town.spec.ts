import { expectAccessible } from '../support/accessibility';
import { DESK, expect, test as base } from '../support/fixtures';
import { chooseImportFile, finishImport } from '../support/import-steps';
import { startMailbox, type Mailbox } from '../support/mailbox';
import { startOpen311Server, type Open311Server } from '../support/open311-server';
import { closeOutside, connect, forwardCategory, openConnections } from '../support/open311-steps';
import { deleteOwnAccount } from '../support/personal-data-steps';
import { button, chooseCategory, link, myReports, takePhoto } from '../support/resident-steps';
import {
  becomeFirstAdmin,
  CLERK_EMAIL,
  goToStaffPage,
  invite,
  linkSentTo,
  setUpPortoAlegre,
  signInByEmail,
} from '../support/setup-steps';
import { skipWithoutSharedData } from '../support/shared-data';
import { everythingStored } from '../support/store-search';

const test = base.extend<{ mailbox: Mailbox; outside: Open311Server }>({
  mailbox: async ({ server }, use) => {
    const mailbox = await startMailbox();
    server.env.SMTP_URL = mailbox.url;
    await use(mailbox);
    // The town's open connection would keep the mailbox from closing.
    await server.kill();
    await mailbox.close();
  },
  outside: async ({ server }, use) => {
    const outside = await startOpen311Server();
    server.env.FEED_ALLOWED_HOSTS = outside.host;
    await use(outside);
    await outside.close();
  },
});

test.skip(skipWithoutSharedData, 'It needs the files of Porto Alegre in ../shared/data.');

const STAFF_EMAIL = 'office@example.org';
const REPORTER = { name: 'Rosa Quintanilha', email: 'rosa@example.org' };
const MARKET_SQUARE = { lat: -30.0283, lon: -51.2277 };

/** Made up, in the manner of a Brazilian spreadsheet. The last row has its coordinates swapped. */
const HISTORY = [
  'Solicitações de 2021',
  '',
  'Protocolo;Data de abertura;Serviço;Situação;Descrição;Latitude;Longitude;Data de conclusão',
  'P-1;23/03/2021 10:00;Buraco na via;Concluído;Buraco fundo;-30,0277;-51,2287;05/04/2021',
  'P-2;04/05/2021 22:30;Iluminação pública;Em andamento;Lâmpada apagada;-30,0300;-51,2200;',
  'P-3;05/06/2021 08:15;Buraco na via;Aberto;Asfalto cedendo;-30,0400;-51,2100;',
  'P-4;07/06/2021 09:00;Poda de árvore;Aberto;Galho caído;-51,2100;-30,0400;',
].join('\r\n');

test('Porto Alegre goes from an empty server to a finished report, in the browser alone', async ({
  mailbox,
  outside,
  server,
  visit,
}) => {
  test.setTimeout(360_000);
  await server.start();
  const { page: clerk } = await visit({ viewport: DESK });
  const { page: staff } = await visit({ viewport: DESK });
  const { page: reporter } = await visit({ position: MARKET_SQUARE, colorScheme: 'dark' });
  const staffCases = staff.getByRole('list', { name: 'Cases' }).getByRole('link');

  await test.step('the clerk sets up the town', async () => {
    await becomeFirstAdmin(clerk, server, mailbox);
    await expect(clerk.getByText(/^0 of \d+ steps done$/)).toBeVisible();
    await setUpPortoAlegre(clerk, async (title) => {
      if (['Colour', 'Upload zones'].includes(title)) await expectAccessible(clerk);
    });
    await expectAccessible(clerk);
    expect(mailbox.letters.at(-1)).toMatchObject({
      to: [CLERK_EMAIL],
      source: expect.stringContaining('Subject: A test email from Porto Alegre'),
    });
    expect(await server.guest.feed('town', 'authority')).toMatchObject([
      { name: 'Porto Alegre', languages: ['pt-BR'], logo: expect.stringMatching(/^data:image/) },
    ]);
  });

  await test.step('and tries the routes', async () => {
    await goToStaffPage(clerk, 'Routing');
    await button(clerk, 'Who gets a report here?').click();
    await button(clerk, 'Find an address').click();
    await clerk.getByLabel('Street, address or place').fill('Rua dos Andradas');
    await clerk.getByRole('list', { name: 'Addresses' }).getByRole('button').first().click();
    await clerk.getByLabel('Category').selectOption('Pothole');
    await expect(clerk.getByText('It goes to Obras')).toBeVisible();
    await expect(clerk.getByText(/The pin lies in 4314902\d+/)).toBeVisible();
    await clerk.getByLabel('Category').selectOption('Rubbish');
    await expect(clerk.getByText('It goes to Town hall')).toBeVisible();
    await button(clerk.getByRole('dialog'), 'Close').click();
  });

  await test.step('imports its history, but for a row that lies in the ocean', async () => {
    await chooseImportFile(clerk, 'reports', { name: 'history.csv', text: HISTORY });
    await expect(clerk.getByRole('alert')).toContainText('Row 7 lies outside the town.');
    await expectAccessible(clerk);
    await clerk.getByRole('switch', { name: 'Leave out what lies outside the town' }).click();
    await expect(clerk.getByRole('row', { name: '7 It lies outside the town.' })).toBeVisible();
    expect(await finishImport(clerk)).toContain('3 added');

    await clerk.getByLabel('Its reference in the earlier system').fill('P-1');
    await button(clerk, 'Find').click();
    await clerk.getByRole('link', { name: /^Pothole.*Fix Verified/ }).click();
    await expect(clerk.getByText('Buraco fundo')).toBeVisible();
    await expect(clerk.getByRole('definition').filter({ hasText: 'Obras' })).toBeVisible();
  });

  await test.step('gives a category a question', async () => {
    await goToStaffPage(clerk, 'Categories');
    await clerk.getByRole('button', { name: /^Rubbish/ }).click();
    await clerk.getByText('Extra questions').click();
    await button(clerk, 'Add a question').click();
    await clerk.getByLabel('What to ask').fill('Does it block the way?');
    await clerk.getByRole('switch', { name: 'Must be answered' }).click();
    await button(clerk, 'Save').click();
    await expect(clerk.getByRole('dialog')).toBeHidden();
  });

  await test.step('forwards that category to another system', async () => {
    await openConnections(clerk);
    await connect(clerk, outside);
    await forwardCategory(clerk, 'Rubbish');
  });

  await test.step('and invites a colleague, who finds their own part of the history', async () => {
    await invite(clerk, STAFF_EMAIL, 'Office staff', 'Town hall');
    await staff.goto(await linkSentTo(mailbox, STAFF_EMAIL));
    await expect(staff.getByRole('textbox', { name: 'email' })).toHaveValue(STAFF_EMAIL);
    await signInByEmail(staff, mailbox, STAFF_EMAIL);
    // The file has no addresses, so this one comes from the town's streets.
    await expect(staffCases).toHaveText([/^Street light(Rua|Avenida|Praça) .*Work Started/]);
  });

  await test.step('a resident finds the town’s own look, and signs in', async () => {
    await reporter.goto('/me');
    await expect(reporter.getByRole('img', { name: 'Porto Alegre' })).toBeVisible();
    await expect(reporter.getByRole('link', { name: 'call 190' })).toHaveAttribute(
      'href',
      'tel:190',
    );
    // The town's blue, made lighter for the dark.
    await expect(link(reporter, 'Sign in')).toHaveCSS('background-color', 'rgb(98, 152, 224)');
    await expectAccessible(reporter);

    await link(reporter, 'Sign in').click();
    await signInByEmail(reporter, mailbox, REPORTER.email);
    await reporter.getByRole('button', { name: 'Edit name' }).click();
    await reporter.getByLabel('Your name').fill(REPORTER.name);
    await button(reporter, 'Save').click();
    await expect(reporter.getByRole('heading', { name: REPORTER.name })).toBeVisible();
  });

  await test.step('their report reaches the office, with its answer', async () => {
    await chooseCategory(reporter, 'Rubbish');
    await button(reporter, 'Confirm location').click();
    await takePhoto(reporter);
    await expect(reporter.getByText('1 of 4 photos')).toBeVisible();
    await button(reporter, 'Continue').click();
    await reporter.getByLabel('Description').fill('A sofa on the pavement');
    await reporter.getByLabel('Does it block the way?').selectOption('Yes');
    await button(reporter, 'Send report').click();
    await expect(reporter.getByRole('heading', { name: 'Thank you' })).toBeVisible();

    await staffCases.filter({ hasText: 'Rubbish' }).click();
    await expect(staff.getByRole('region', { name: '1 report' })).toContainText(
      /A sofa on the pavement.*Does it block the way\? Yes/,
    );
  });

  await test.step('and the other system, which is not told who sent it', async () => {
    await expect(staff.getByRole('region', { name: 'Forwarding' })).toContainText('SR-1001');
    const { form } = outside.tickets[0]!;
    expect(form.get('description')).toContain('A sofa on the pavement');
    expect(Number(form.get('lat'))).toBeCloseTo(MARKET_SQUARE.lat, 4);
    expect(form.get('media_url')).toContain(server.url);
    expect([...form.values()].join(' ')).not.toMatch(/rosa@|Quintanilha/);
  });

  await test.step('it is fixed there, and the office and the reporter hear of it', async () => {
    await openConnections(clerk);
    await closeOutside(clerk, outside, 'Collected this morning');
    await expect(staff.getByRole('status', { name: 'Status' })).toContainText('Closed');

    await reporter.goto('/me/reports');
    await expect(myReports(reporter)).toContainText('Closed');
    await myReports(reporter).getByRole('link').click();
    await expect(reporter.getByText('Passed on to County works.')).toBeVisible();
    await expect(reporter.getByText('Collected this morning')).toBeVisible();
    expect(outside.tickets).toHaveLength(1);
  });

  await test.step('the reporter deletes their account, and the case stays without them', async () => {
    await deleteOwnAccount(reporter);
    await expect(staff.getByRole('region', { name: '1 report' })).toContainText('have been erased');
    await expect(staff.getByText('A sofa on the pavement')).toHaveCount(0);
    await expect(staff.getByRole('status', { name: 'Status' })).toContainText('Closed');

    await expect
      .poll(async () => (await server.operator.get('/api/retention')).body.unfinishedCount)
      .toBe(0);
    const stored = await everythingStored(server);
    for (const words of [REPORTER.name, REPORTER.email, 'A sofa on the pavement']) {
      expect(stored.mentioning(words)).toEqual([]);
    }
    expect(stored.mentioning('Collected this morning')).toContain('records');
  });
});
