import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { offsetBy } from '../../../src/domain/geo/position';
import { startErasureTown } from '../../../tests/support/erasure-town';
import { CENTRE, plainPhoto, reportAction, rubbishAt } from '../../../tests/support/samples';
import { createAccount } from '../accounts/accounts';
import { ownAction } from '../timed-work';
import { newErasure, saveErasure } from './erasures';

const FAR = offsetBy(CENTRE, 900, 0);

describe('deleting a reporter’s account', () => {
  it('keeps the case, and nothing that names them in any database', async () => {
    const { town, named, leave, mentioning, record, photoCount } = await startErasureTown();
    const [zelda, other] = [await named('Zelda'), await named('Otto')];
    const photo = await plainPhoto();
    const { id } = await zelda.report(rubbishAt(CENTRE, { description: 'Zelda saw it', photo }));
    await other.report(rubbishAt(CENTRE, { description: 'Otto did too', photo }));
    await zelda.act('case.dispute', { caseId: id, note: 'Zelda insists' });
    const home = { lat: 48.123456, lon: 11.654321 };
    const target = { kind: 'circle', centre: home, radiusMeters: 100 };
    await zelda.act('follow.start', { target, name: 'Zelda’s street', byEmail: false });
    await zelda.push(reportAction('refused', CENTRE, { categoryId: 'Zelda’s own' }));
    expect(await mentioning('Zelda')).toEqual(
      expect.arrayContaining(['accounts', 'actions', 'inbox', 'records']),
    );

    await leave(zelda);

    for (const words of ['Zelda', 'zelda@', String(home.lat)])
      expect(await mentioning(words)).toEqual([]);
    expect(
      (await mentioning(zelda.id)).filter((name) => /^(area|org|inbox|accounts)/.test(name)),
    ).toEqual([]);
    expect(await photoCount()).toBe(1);
    expect((await record(id)).evidence).toMatchObject([
      { authorId: 'erased', description: '', photos: [], isErased: true },
      { authorId: other.id, description: 'Otto did too', photos: [{ width: 320 }] },
    ]);
    expect((await town.guest.get(`/api/issues/${id}`)).body).toMatchObject({ report_count: 2 });
  });

  it('reaches the copies that a merge and a moderator made', async () => {
    const { town, named, leave, mentioning } = await startErasureTown();
    const zelda = await named('Zelda');
    const { id } = await zelda.report(rubbishAt(CENTRE, { description: 'Zelda, 555 0100' }));
    const { id: intoId } = await (await named('Otto')).report(rubbishAt(FAR));
    await town.operator.act('case.moderate', {
      caseId: id,
      entryId: id,
      text: 'Zelda',
      photos: [],
    });
    await town.operator.act('case.merge', { caseId: id, intoId });
    await town.operator.act('case.comment', {
      isPublic: false,
      caseId: intoId,
      note: 'Crew on Friday',
    });

    await leave(zelda);

    expect(await mentioning('Zelda')).toEqual([]);
    expect(await mentioning('Crew on Friday')).toEqual(
      expect.arrayContaining(['actions', 'records']),
    );
  });

  it('tells nobody of old news again, and no inbox of later news', async () => {
    const { town, named, leave, mentioning } = await startErasureTown();
    const [zelda, late] = [await named('Zelda'), await named('Otto')];
    const { id } = await zelda.report(rubbishAt());
    const target = { kind: 'circle', centre: CENTRE, radiusMeters: 500 };
    await late.act('follow.start', { target, name: 'Here', byEmail: false });

    await leave(zelda);
    expect(await late.feed('inbox', 'notice')).toEqual([]);

    await town.operator.act('case.change-status', {
      caseId: id,
      status: 'DISMISSED',
      note: 'Ours',
    });
    expect(await mentioning('"_id":"erased:')).toEqual([]);
    expect(await mentioning(`"_id":"${zelda.id}:`)).toEqual(['actions']);
  });

  it('ends every sign-in, says so by email, and gives the address a new account', async () => {
    const { town, named, leave } = await startErasureTown();
    const zelda = await named('Zelda');

    await leave(zelda);

    expect((await zelda.get('/api/me')).body.code).toBe('sign_in_expired');
    const isDeleted = async (token) =>
      (await town.guest.post('/api/auth/ended', { token })).body.isDeleted;
    expect([await isDeleted(zelda.token), await isDeleted('another')]).toEqual([true, false]);
    expect(await zelda.subjects()).toEqual(['Your account in Åby has been deleted']);
    const anew = await createAccount(town.services, { email: 'zelda@example.org' });
    expect(anew.id).not.toBe(zelda.id);
    expect(anew.name).toBe('');
  });

  it('refuses what was still on its way, and replays nothing', async () => {
    const { town, clock, named, leave } = await startErasureTown();
    const zelda = await named('Zelda');
    const { id } = await zelda.report(rubbishAt());
    await leave(zelda);

    const { kind: name, payload } = reportAction('late');
    const late = { ...ownAction('late', { name }, payload, clock.now), author: zelda.profile };
    await town.services.actions.append([late]);
    await town.restart();
    await town.settled();

    const [receipt] = await town.services.actions.receiptsOf(zelda.id, ['late']);
    expect(receipt.refusal.code).toBe('account_deleted');
    expect((await town.guest.get(`/api/issues/${id}`)).body.report_count).toBe(1);
  });

  it('is open to someone who is banned, and takes the reason with it', async () => {
    const { town, named, leave, mentioning } = await startErasureTown();
    const zelda = await named('Zelda');
    await town.operator.act('person.ban', { accountId: zelda.id, reason: 'Zelda swears' });

    await leave(zelda);

    expect(await mentioning('Zelda')).toEqual([]);
  });

  it('finishes after a crash that came before its first step', async () => {
    const { town, named, erased, mentioning } = await startErasureTown();
    const zelda = await named('Zelda');
    await zelda.report(rubbishAt(CENTRE, { description: 'Zelda saw it' }));
    await saveErasure(town.services, newErasure({ accountIds: [zelda.id] }));

    await town.restart();
    await erased();

    expect(await mentioning('Zelda')).toEqual([]);
  });

  it.skipIf(process.env.COUCHDB_URL)('clears the store’s files too', async () => {
    const { town, named, leave } = await startErasureTown();
    // LevelDB's compression leaves alone what does not repeat.
    const mark = 'q7Zx9KwV3jYb';
    const zelda = await named('Zelda');
    await zelda.report(rubbishAt(CENTRE, { description: `~${mark}~` }));

    async function filesWithMark() {
      const entries = await readdir(town.env.DATA_DIR, { recursive: true, withFileTypes: true });
      const paths = entries
        .filter((each) => each.isFile() && each.name !== 'LOCK')
        .map((each) => join(each.parentPath, each.name));
      const contents = await Promise.all(paths.map((path) => readFile(path)));
      return paths.filter((_path, at) => contents[at].includes(mark));
    }
    expect(await filesWithMark()).not.toEqual([]);

    await leave(zelda);

    await vi.waitFor(async () => expect(await filesWithMark()).toEqual([]), { timeout: 30_000 });
  });
});
