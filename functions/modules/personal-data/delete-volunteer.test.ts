import { describe, expect, it } from 'vitest';
import { entryId } from '../../../src/domain/actions/derived-id';
import { PRIVATE_ADDRESS, sandbagCallout } from '../../../tests/support/callout-samples';
import { startErasureTown } from '../../../tests/support/erasure-town';
import { CENTRE } from '../../../tests/support/samples';

describe('deleting a volunteer’s account', () => {
  it('offers their shift to the next, and keeps their approved time without their words', async () => {
    const { town, clock, named, plan, leave, mentioning } = await startErasureTown();
    const [zelda, next] = [await named('Zelda'), await named('Otto')];
    const coordinator = await named('Cora', 'coordinator');
    const organisationId = 'town-hall';
    await coordinator.post('/api/volunteering/people', {
      organisationId,
      name: 'Zelda Z',
      email: 'zelda@example.org',
    });
    const { shiftId } = await plan('2027-03-28', { places: 1 });
    for (const each of [zelda, next]) await each.act('shift.sign-up', { shiftId });
    const span = { startsAt: clock.now - 7_200_000, endsAt: clock.now - 3_600_000 };
    await zelda.act('hours.enter', {
      organisationId,
      title: 'Weeding',
      comment: 'Zelda’s knee',
      ...span,
    });
    const [{ id: hoursId }] = await zelda.feed('inbox', 'hours');
    await coordinator.act('hours.correct', {
      hoursId,
      ...span,
      endsAt: clock.now,
      note: 'Zelda stayed on',
    });
    await zelda.act('hours.check-in', { organisationId, title: 'Raking' });

    await leave(zelda);

    expect(await mentioning('Zelda')).toEqual([]);
    expect(await next.feed('inbox', 'my-shift')).toMatchObject([{ state: 'offered' }]);
    expect(await coordinator.feed('coordination-town-hall', 'hours')).toMatchObject([
      { title: 'Weeding', endsAt: clock.now, comment: '' },
    ]);
    expect((await coordinator.post('/api/volunteering/names', { ids: [zelda.id] })).body).toEqual([
      { id: zelda.id, name: 'A deleted account', email: null, isDeleted: true },
    ]);
    const again = coordinator.act('shift.sign-up', { shiftId, volunteerId: zelda.id });
    await expect(again).rejects.toThrow('account_deleted');
    const roster = await town.operator.feed('coordination-town-hall', 'roster');
    expect(roster.find(({ volunteerId }) => volunteerId === zelda.id).leftAt).toBe(clock.now);
  });

  it('calls in the standby, and erases where they asked for help', async () => {
    const { town, clock, named, leave, mentioning } = await startErasureTown();
    const [zelda, standby] = [await named('Zelda'), await named('Otto')];
    const sender = await named('Cora', 'coordinator');
    const payload = sandbagCallout(CENTRE, clock.now, {
      organisationId: 'town-hall',
      neededCount: 1,
    });
    await sender.push({ _id: 'call', kind: 'callout.send', payload });
    await town.settled();
    const calloutId = entryId(sender.id, 'call');
    for (const each of [zelda, standby])
      await each.act('callout.answer', { calloutId, accepts: true });
    await zelda.act('callout.help', {
      calloutId,
      note: 'Zelda fell',
      position: { lat: 48.123456, lon: 11.5 },
    });
    await sender.act('callout.reply', {
      calloutId,
      volunteerId: zelda.id,
      note: 'Stay put, Zelda',
    });

    await leave(zelda);

    for (const words of ['Zelda', '48.123456']) expect(await mentioning(words)).toEqual([]);
    expect(await standby.feed('inbox', 'assignment')).toMatchObject([
      { state: 'confirmed', orders: { address: PRIVATE_ADDRESS } },
    ]);
  });
});
