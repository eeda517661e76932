import { describe, expect, it } from 'vitest';
import { clientFor } from '../../../tests/support/client';
import { startErasureTown, unpacked } from '../../../tests/support/erasure-town';
import { allowAnonymous } from '../../../tests/support/guest-town';
import { CENTRE, plainPhoto, rubbishAt } from '../../../tests/support/samples';

describe('what someone sent as a guest', () => {
  async function withGuest() {
    const story = await startErasureTown();
    const { town } = story;
    await allowAnonymous(town.operator);
    await town.operator.act('terms.publish', { document: 'terms', text: 'Be kind.' });
    const { token } = (await town.guest.post('/api/auth/anonymous')).body;
    const guest = clientFor(town.url, token);
    await guest.act('consent.agree', { versions: { terms: 1 } });
    await guest.report(
      rubbishAt(CENTRE, { description: 'Zelda saw it', photo: await plainPhoto() }),
    );
    return { ...story, guest, token };
  }

  it('is theirs to download and erase without signing in', async () => {
    const { guest, leave, mentioning, photoCount } = await withGuest();
    expect(unpacked((await guest.get('/api/me/data')).bytes).page).toContain('Zelda saw it');

    await leave(guest);

    expect([await mentioning('Zelda'), await photoCount()]).toEqual([[], 0]);
  });

  it('goes with the account that took it over', async () => {
    const { guest, token, named, leave, mentioning, photoCount } = await withGuest();
    const zelda = await named('Zelda');
    await zelda.post('/api/me/anonymous', { token });

    const { page, parts } = unpacked((await zelda.get('/api/me/data')).bytes);
    expect(page).toContain('<img');
    expect(parts.Consent).toMatchObject([{ type: 'agreed', versions: { terms: 1 } }]);
    expect(parts['As you sent it']).toHaveLength(2);

    await leave(zelda);
    expect([await mentioning('Zelda'), await photoCount()]).toEqual([[], 0]);
    expect(await mentioning('"agreed"')).toEqual([]);
    expect((await guest.get('/api/me')).status).toBe(401);
  });
});
