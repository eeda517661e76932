import { expect, it } from 'vitest';
import { startErasureTown, unpacked } from '../../../tests/support/erasure-town';
import { CENTRE, plainPhoto, reportAction, rubbishAt } from '../../../tests/support/samples';

it('holds a person’s account, reports, photos and shifts, and nothing of anyone else’s', async () => {
  const { town, named, plan } = await startErasureTown();
  const [zelda, other] = [await named('Zelda'), await named('Otto')];
  const photo = await plainPhoto();
  const { id } = await zelda.report(rubbishAt(CENTRE, { description: '<b>Bags</b>', photo }));
  await other.report(rubbishAt(CENTRE, { description: 'Otto’s', photo: await plainPhoto(9) }));
  await town.operator.act('case.comment', { isPublic: false, caseId: id, note: 'For staff alone' });
  const { shiftId } = await plan();
  for (const each of [zelda, other]) await each.act('shift.sign-up', { shiftId });

  const reply = await zelda.get('/api/me/data');
  const { files, page, parts } = unpacked(reply.bytes);

  expect(reply.headers.get('cache-control')).toBe('no-store');
  expect(parts.Account).toMatchObject([{ name: 'Zelda', email: 'zelda@example.org' }]);
  expect(parts['Reports and comments']).toMatchObject([
    { description: '<b>Bags</b>', position: CENTRE, madeAt: '2027-03-22T10:00:00.000Z' },
  ]);
  expect(parts.Shifts).toMatchObject([{ state: 'confirmed' }]);
  expect(parts['As you sent it'].map(({ kind }) => kind).sort()).toEqual([
    'report.create',
    'shift.sign-up',
  ]);

  const photos = Object.keys(files).filter((name) => name.startsWith('photos/'));
  expect(photos).toHaveLength(1);
  expect(page).toContain(`<img src="${photos[0]}"`);
  expect(page).toContain('&lt;b&gt;Bags&lt;/b&gt;');
  expect(page).toMatch(/22 March 2027\D+11:00/);
  for (const words of ['Otto', other.id, 'For staff alone']) {
    expect(page + JSON.stringify(parts)).not.toContain(words);
  }
});

it('leaves out what a member of staff took down for a caller', async () => {
  const { town, named } = await startErasureTown();
  const clerk = await named('Cleo', 'office_staff');
  await clerk.push(reportAction('call', CENTRE, { description: 'Zelda rang', isOnBehalf: true }));
  await town.settled();

  const { parts } = unpacked((await clerk.get('/api/me/data')).bytes);

  expect(parts.Account).toMatchObject([{ role: 'Office staff' }]);
  expect(JSON.stringify(parts)).not.toContain('Zelda');
});

it('needs a sign-in, and says when the eleventh in an hour can be had', async () => {
  const { town, named } = await startErasureTown();
  const zelda = await named('Zelda');
  expect((await town.guest.get('/api/me/data')).status).toBe(401);

  for (let count = 0; count < 10; count += 1)
    expect((await zelda.get('/api/me/data')).status).toBe(200);

  expect((await zelda.get('/api/me/data')).body.message).toContain('Try again in 60 minutes');
});
