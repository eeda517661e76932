import { expect, it } from 'vitest';
import { startMailTown } from '../../../tests/support/mail-town';
import { emailsTo } from '../../../tests/support/notices-steps';
import { CENTRE, reportAction, rubbishAt } from '../../../tests/support/samples';

const roleOf = async (person) => (await person.get('/api/me')).body.role;
const standingsFor = async (admin) => (await admin.get('/api/members/standing')).body;

it('invites a new member by email, and tells them of each change and of no repeat', async () => {
  const { town, mailbox, mailed, clock } = await startMailTown();
  const admin = await town.signIn('admin');
  const email = 'new@example.org';
  for (const role of ['field_worker', 'field_worker', 'office_staff', 'citizen']) {
    clock.now += 1_000;
    await admin.post('/api/members', { email, role, organisationId: 'town-hall' });
    await mailed();
  }

  const emails = await emailsTo(mailbox, email);
  expect(emails.map(({ subject }) => subject)).toEqual([
    'You have a new role (Field worker · Town hall)',
    'You have a new role (Office staff · Town hall)',
    expect.stringMatching(/^You are no longer on the staff/),
  ]);
  expect(emails[0].text).toContain('Sign in with this email address');
  expect(emails[0].text).toContain('/sign-in?next=%2Fstaff#email=new%40example.org\n');
  expect(emails[2].text).not.toContain('#email');
});

it('makes an admin at once where there is one, and with a second’s approval from then on', async () => {
  const { town } = await startMailTown();
  const [first, second, third] = [
    await town.signIn('admin'),
    await town.signIn(),
    await town.signIn(),
  ];
  const promote = ({ id }) => first.act('member.set-role', { accountId: id, role: 'admin' });
  await promote(second);
  await promote(third);
  await promote(third);
  expect([await roleOf(second), await roleOf(third)]).toEqual(['admin', 'citizen']);
  expect(await second.feed('inbox', 'notice')).toContainEqual(
    expect.objectContaining({ subject: 'admin.nominated' }),
  );

  const approval = { accountId: third.id, isApproved: true };
  await expect(first.act('member.decide-nomination', approval)).rejects.toThrow(
    'second_admin_needed',
  );
  await expect(third.act('member.decide-nomination', approval)).rejects.toThrow('forbidden');
  await second.act('member.decide-nomination', approval);
  expect(await roleOf(third)).toBe('admin');
  expect((await standingsFor(first)).nominations).toEqual([]);
});

it('takes a deactivated member’s access at once, and gives back the same role', async () => {
  const { town } = await startMailTown();
  const [admin, clerk] = [await town.signIn('admin'), await town.signIn('office_staff')];
  await admin.act('member.set-active', { accountId: clerk.id, isActive: false });
  await expect(clerk.feed('org-town-hall', 'case')).rejects.toThrow('403');
  expect((await standingsFor(admin)).deactivations).toMatchObject([
    { id: clerk.id, role: 'office_staff' },
  ]);
  expect((await clerk.get('/api/members/standing')).status).toBe(403);

  await admin.act('member.set-active', { accountId: clerk.id, isActive: true });
  expect((await clerk.get('/api/me')).body).toMatchObject({
    role: 'office_staff',
    organisationId: 'town-hall',
  });
  await expect(
    admin.act('member.set-active', { accountId: admin.id, isActive: false }),
  ).rejects.toThrow('last_admin');
});

it('refuses all that a banned author sends, without telling the admin who they are', async () => {
  const { town, person } = await startMailTown();
  const [admin, author] = [await town.signIn('admin'), await person('author@example.org')];
  const { id: reportId } = await author.report(rubbishAt());
  await admin.act('person.ban', { reportId, reason: 'Abuse' });
  expect((await standingsFor(admin)).bans).toMatchObject([
    { reason: 'Abuse', name: '', email: null },
  ]);

  await expect(author.report(rubbishAt())).rejects.toThrow('403 banned');
  await author.push(reportAction('from-a-phone', CENTRE));
  await town.settled();
  expect(await author.feed('inbox', 'receipt')).toContainEqual(
    expect.objectContaining({ id: 'from-a-phone', refusal: { code: 'banned' } }),
  );
  await expect(
    admin.act('member.set-role', { accountId: author.id, role: 'admin' }),
  ).rejects.toThrow('person_banned');

  await admin.act('person.lift-ban', { accountId: author.id });
  await author.report(rubbishAt());
  expect(await author.feed('inbox', 'report')).toHaveLength(2);
  await expect(admin.act('person.ban', { accountId: admin.id, reason: 'Oops' })).rejects.toThrow(
    'staff_not_banned',
  );
});
