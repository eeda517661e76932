import { expect, it } from 'vitest';
import { editAccount } from '../accounts/accounts';
import { startAuditTown } from '../../../tests/support/audit-town';
import { plainPhoto } from '../../../tests/support/samples';
import { caseFeedOf } from '../../../src/domain/feeds/feed-names';

it('records a member’s limits, and their looks like anyone’s', async () => {
  const { town, admin, clerk, report, lines } = await startAuditTown();
  const limits = { categoryIds: ['rubbish'] };
  const post = { role: 'office_staff', organisationId: 'town-hall', limits };
  await admin.act('member.set-role', { accountId: clerk.id, ...post });
  const caseId = await report('Mill Road');
  await town.settled();
  const feed = caseFeedOf((await clerk.get('/api/me')).body);
  await expect.poll(() => clerk.feed(feed, 'case'), { timeout: 20_000 }).toHaveLength(1);
  await clerk.get(`/api/reports/${caseId}/caller`);

  expect(await lines(`person=${admin.id}`)).toEqual([
    'Ana Reis made Carl Clerk office staff at Town hall, for some categories or zones',
  ]);
  expect(await lines(`person=${clerk.id}`)).toEqual([
    expect.stringContaining('Carl Clerk copied the cases of Town hall within their limits'),
    'Carl Clerk read the caller’s details of Rubbish, Mill Road',
  ]);
});

it('records who opens an application’s document, and what became of it', async () => {
  const { town, admin, resident, lines } = await startAuditTown();
  await editAccount(town.services, resident.id, { email: 'rita@example.org' });
  const particulars = { name: 'Cat Rescue', kind: 'charity' };
  const document = (await plainPhoto()).toString('base64');
  const { id } = (
    await resident.post('/api/applications', { ...particulars, purpose: 'Cats', document })
  ).body;
  await resident.get(`/api/applications/${id}/document`);
  await admin.get(`/api/applications/${id}/document`);
  expect(await lines('type=look')).toEqual([
    'Ana Reis opened the document of an organisation’s application',
  ]);

  await admin.act('application.verify', { id, ...particulars, role: 'coordinator' });
  expect(await lines(`person=${admin.id}`)).toEqual([
    'Ana Reis opened the document of the application of Cat Rescue',
    'Ana Reis verified the application of Cat Rescue',
  ]);
});

it('keeps what a deleted member did, without their name', async () => {
  const { admin, clerk, report, lines } = await startAuditTown();
  await clerk.act('case.change-status', { caseId: await report('Mill Road'), status: 'CLOSED' });
  await lines();
  await admin.request('DELETE', `/api/people/${clerk.id}`);

  expect((await lines()).slice(-2)).toEqual([
    'A deleted account set Rubbish, Mill Road to Closed',
    'Ana Reis deleted an account',
  ]);
});
