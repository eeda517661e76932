import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { startAuditTown } from '../../../tests/support/audit-town';
import { auditDatabase, entryDoc } from './entry-store';
import { filterSchema, findEntries, placeSchema } from './find-entries';

const NOON = Date.UTC(2020, 5, 10, 12);

/** Entry number N has the amount N. Many share a millisecond, and many a quarter of an hour. */
async function plant(services, count: number, at = (n: number) => NOON + (n >> 2) * 3_000) {
  const docs = Array.from({ length: count }, (_, n) => {
    const actorId = n % 500 === 0 ? 'rare' : 'busy';
    const entry = { kind: 'look.case-export', amount: n, serial: n, actorId, at: at(n) };
    return entryDoc({ ...entry, type: 'look' }, String(n));
  });
  await (await auditDatabase(services)).write(docs);
}

it('pages newest first, with none missing or repeated, while entries arrive', async () => {
  const { town, admin } = await startAuditTown();
  await plant(town.services, 2_500);

  const seen: number[] = [];
  for (let next = ''; next !== null;) {
    const { body } = await admin.get(
      `/api/audit?to=2020-12-31&limit=199${next && `&before=${next}`}`,
    );
    seen.push(...body.entries.map(({ sentence }) => Number(sentence.replace(/\D/g, ''))));
    next = body.next;
    await admin.get('/api/members');
  }
  expect(seen).toEqual(Array.from({ length: 2_500 }, (_, n) => 2_499 - n));
});

it('goes on from where a long search stopped', async () => {
  const { town } = await startAuditTown();
  await plant(town.services, 4_000);
  const filter = filterSchema.parse({ person: 'rare' });

  const pages: number[][] = [];
  for (let next; next !== null;) {
    const before = next && placeSchema.parse(next);
    const found = await findEntries(town.services, filter, { before, limit: 50, mostRead: 100 });
    pages.push(found.entries.map(({ amount }) => amount!));
    next = found.next;
  }
  expect(pages.length).toBeGreaterThan(2);
  expect(pages.flat()).toEqual([3_500, 3_000, 2_500, 2_000, 1_500, 1_000, 500, 0]);
});

it('goes by the town’s days, and names what is wrong with a filter', async () => {
  const { town, admin, lines } = await startAuditTown();
  await admin.act('town.set-time-zone', { timeZone: 'Pacific/Auckland' });
  await plant(town.services, 4, (n) => NOON - 1 + (n % 2) + (n >> 1) * DAY_MS);

  expect(await lines('from=2020-06-11&to=2020-06-11')).toEqual([
    'A deleted account exported 1 case',
    'A deleted account exported 2 cases',
  ]);
  expect(await lines('period=7-days&type=look')).toEqual([]);
  const problem = async (query: string) => (await admin.get(`/api/audit?${query}`)).body.message;
  expect(await problem('from=2020-06-11&to=2020-06-10')).toBe('The last day is before the first.');
  expect(await problem('from=11/06/2020')).toContain('expected a date such as');
  expect(await problem('before=yesterday')).toContain('the `next` of an earlier page');
});

it('exports what the filters show, runs no formula, and records the export', async () => {
  const { admin, hire, lines } = await startAuditTown();
  const sly = await hire('=HYPERLINK("x")', 'admin');
  await sly.act('organisation.save', { id: 'parks', name: '@Parks, "North"' });

  const { bytes, headers } = await admin.get(`/api/audit/export?person=${sly.id}`);
  expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
  expect(Papa.parse(bytes.toString().trim(), { header: true }).data).toEqual([
    {
      Time: expect.stringMatching(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/),
      Who: `'=HYPERLINK("x")`,
      'Change or look': 'Change',
      Subject: 'The town’s set-up',
      About: `'@Parks, "North"`,
      What: `'=HYPERLINK("x") added the organisation @Parks, "North"`,
      Details: '',
    },
  ]);
  expect(await lines('type=look')).toEqual(['Ana Reis exported 1 entry of the audit log']);
});

it('is read by admins alone, and written by no request', async () => {
  const { town, admin, clerk, resident, entries } = await startAuditTown();
  for (const path of ['/api/audit', '/api/audit/export', '/api/audit/people']) {
    const replies = await Promise.all([town.guest, resident, clerk].map((each) => each.get(path)));
    expect(replies.map(({ status }) => status)).toEqual([401, 403, 403]);
  }

  const before = await entries();
  const replies = await Promise.all([
    admin.get('/sync/audit/_all_docs'),
    admin.post('/sync/audit/_bulk_docs', { docs: [{ _id: 'entry:1' }] }),
    admin.post('/api/audit', {}),
    admin.request('DELETE', `/api/audit/${before[0]!.id}`),
  ]);
  for (const { status } of replies) expect([403, 404]).toContain(status);
  expect(await entries()).toEqual(before);
});

it('offers former staff to filter by', async () => {
  const { admin, clerk } = await startAuditTown();
  await admin.act('member.set-role', { accountId: clerk.id, role: 'citizen' });
  const { body } = await admin.get('/api/audit/people');
  expect(body.map(({ name }) => name)).toEqual(['Ana Reis', 'Carl Clerk', 'The command line']);
});
