import { describe, expect, it } from 'vitest';
import { entryId } from '../../../src/domain/actions/derived-id';
import { offsetBy } from '../../../src/domain/geo/position';
import { startErasureTown } from '../../../tests/support/erasure-town';
import { CENTRE, reportAction, rubbishAt } from '../../../tests/support/samples';
import { createAccount } from '../accounts/accounts';

const FAR = offsetBy(CENTRE, 900, 0);

describe('reports without an account', () => {
  it('a deletion erases imported reports and calls that give their address, but none that they dealt with', async () => {
    const { town, named, leave, mentioning } = await startErasureTown();
    const [zelda, clerk] = [await named('Zelda'), await named('Cleo', 'office_staff')];
    const row = (key, description, details) => ({
      ...{
        key,
        description,
        position: CENTRE,
        categoryId: 'rubbish',
        status: 'REPORTED',
        address: '',
      },
      ...{ isPrivate: false, isTextPrivate: false, madeAt: 1e12, changedAt: 1e12 },
      details: Object.entries(details).map(([column, value]) => ({ column, value })),
    });
    const reports = [
      row('1', 'Hers', { 'First name': 'Zelda', 'Last name': 'Quill', Email: 'Zelda@Example.org' }),
      row('2', 'Another’s', { Email: 'otto@example.org', 'Officer email': 'zelda@example.org' }),
    ];
    await town.operator.act('reports.import', { reports });
    await clerk.request('PUT', '/api/callers/call', {
      name: 'Mrs Quill',
      contact: '555 0100, zelda@example.org',
    });
    await clerk.push(reportAction('call', FAR, { description: 'Hers too', isOnBehalf: true }));
    await town.settled();
    const count = async (text) =>
      (await town.operator.post('/api/people/find', { text })).body.reports.length;
    expect([
      await count('zelda@example.org'),
      await count('zelda quill'),
      await count('Quil'),
    ]).toEqual([2, 1, 0]);

    await leave(zelda);

    expect([await mentioning('Quill'), await mentioning('Hers')]).toEqual([[], []]);
    expect(await mentioning('Another’s')).toContain('records');
  });
});

describe('on someone’s request to the town', () => {
  it('lets only an admin find and delete an account, by its email or whole name', async () => {
    const { town, named, erased, mentioning } = await startErasureTown();
    const [admin, clerk, zelda] = [
      await named('Ada', 'admin'),
      await named('Cleo', 'office_staff'),
      await named('Zelda'),
    ];
    const { id } = await createAccount(town.services, { name: 'José Niño' });
    const find = async (text) =>
      (await admin.post('/api/people/find', { text })).body.accounts.map((each) => each.id);

    expect([await find(' ZELDA@example.org '), await find('Zel'), await find('jose nino')]).toEqual(
      [[zelda.id], [], [id]],
    );
    expect((await clerk.post('/api/people/find', { text: 'x' })).status).toBe(403);
    expect((await clerk.get(`/api/people/${zelda.id}/data`)).status).toBe(403);
    expect((await clerk.request('DELETE', `/api/people/${zelda.id}`)).status).toBe(403);
    expect((await admin.request('DELETE', '/api/people/operator')).body.code).toBe(
      'unknown_account',
    );

    expect((await admin.request('DELETE', `/api/people/${id}`)).status).toBe(204);
    await erased();
    expect(await mentioning('Niño')).toEqual([]);
  });

  it('erases one report with its caller, after a merge, and leaves the others of its case', async () => {
    const { town, named, erased, mentioning, record } = await startErasureTown();
    const clerk = await named('Cleo', 'office_staff');
    await clerk.request('PUT', '/api/callers/call', { name: 'Zelda', contact: '555 0100' });
    await clerk.push(reportAction('call', FAR, { description: 'Zelda rang', isOnBehalf: true }));
    const { id: intoId } = await clerk.report(rubbishAt(CENTRE, { description: 'Bags' }));
    const id = entryId(clerk.id, 'call');
    await town.operator.act('case.merge', { caseId: id, intoId });

    expect((await clerk.request('DELETE', `/api/reports/${id}/content`)).status).toBe(403);
    expect((await town.operator.request('DELETE', `/api/reports/${id}/content`)).status).toBe(202);
    await erased();

    expect(await mentioning('Zelda')).toEqual([]);
    expect((await record(intoId)).evidence).toMatchObject([
      { description: 'Bags' },
      { isErased: true },
    ]);
  });
});
