import { describe, expect, it } from 'vitest';
import { entryId } from '../../../src/domain/actions/derived-id';
import { offsetBy } from '../../../src/domain/geo/position';
import { startErasureTown } from '../../../tests/support/erasure-town';
import {
  CENTRE,
  cite,
  plainPhoto,
  reportAction,
  rubbishAt,
  squareZone,
} from '../../../tests/support/samples';
import { storePhoto } from '../media/photo-store';

const FAR = offsetBy(CENTRE, 900, 0);

describe('deleting a staff member’s account', () => {
  it('ends their role, and leaves the town their work and its photos', async () => {
    const { town, named, leave, mentioning, record, photoCount } = await startErasureTown();
    const zelda = await named('Zelda', 'office_staff');
    await town.operator.act('zones.import', { zones: [squareZone('Centre')] });
    const [ofWork, own] = [await plainPhoto(1), await plainPhoto(200)];
    await storePhoto(town.services, zelda.id, ofWork);
    const { id } = await zelda.report(rubbishAt(CENTRE, { description: 'By Zelda', photo: own }));
    await zelda.act('case.comment', {
      isPublic: false,
      caseId: id,
      note: 'Crew on Friday',
      photos: [cite(ofWork)],
    });
    await zelda.push(
      reportAction('call', FAR, { description: 'A caller’s words', isOnBehalf: true }),
    );
    await town.settled();

    await leave(zelda);

    expect(await mentioning('Zelda')).toEqual([]);
    expect(await photoCount()).toBe(1);
    expect((await record(id)).events).toMatchObject([{ note: 'Crew on Friday', photos: [{}] }]);
    expect((await record(entryId(zelda.id, 'call'))).evidence).toMatchObject([
      { description: 'A caller’s words' },
    ]);
    expect((await town.operator.get('/api/members')).body).toEqual([]);
  });

  it('is refused to the last admin, who loses nothing', async () => {
    const { named, erased } = await startErasureTown();
    const admin = await named('Ada', 'admin');

    expect((await admin.request('DELETE', '/api/me')).body.code).toBe('last_admin');
    await erased();

    expect((await admin.get('/api/me')).body).toMatchObject({ name: 'Ada', role: 'admin' });
  });
});
