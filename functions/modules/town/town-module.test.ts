import { expect, it, onTestFinished } from 'vitest';
import { zoneIdFor } from '../../../src/domain/town/town-actions';
import { CENTRE, rubbishAt, squareZone } from '../../../tests/support/samples';
import { startTestTown } from '../../../tests/support/test-town';

it('takes a removed zone out of the feed, the routes and the routing', async () => {
  const town = await startTestTown();
  onTestFinished(town.close);
  const { operator, guest } = town;
  const zones = [squareZone('Centre'), squareZone('Park', CENTRE, 200)];
  await operator.act('zones.import', { zones, organisationId: 'town-hall' });

  await operator.act('zones.remove', { zoneIds: [zoneIdFor('Park')] });

  expect(await guest.feed('town', 'zone')).toMatchObject([{ name: 'Centre' }]);
  const [{ routes }] = await guest.feed('town', 'routing');
  expect(routes.map(({ zoneId }) => zoneId)).toEqual([null, zoneIdFor('Centre')]);
  const { id } = await (await town.signIn()).report(rubbishAt());
  expect((await guest.get(`/api/issues/${id}`)).body.zone).toBe('Centre');
});
