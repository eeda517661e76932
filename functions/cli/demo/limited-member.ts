/** A field worker who has only a part of their organisation's cases. */
import { SYSTEM } from '../../../src/domain/accounts/roles';
import { setRole } from '../../../src/domain/people/role-actions';
import { zoneIdFor } from '../../../src/domain/town/town-actions';
import { createAccount } from '../../modules/accounts/accounts';
import type { Services } from '../../modules/services';
import { LIGHTING_WORKER } from './cast';
import { DISTRICTS } from './map/plan';

export async function seedLimitedMember(services: Services): Promise<void> {
  const { name, email, actor } = LIGHTING_WORKER;
  const { id, role, organisationId } = actor;
  const limits = {
    categoryIds: ['street-light', 'sign'],
    zoneIds: [DISTRICTS.oldTown, DISTRICTS.station].map((zone) => zoneIdFor(zone.name)),
  };

  await createAccount(services, { id, name, email });
  const post = { accountId: id, role, organisationId, limits };
  await services.actions.perform(SYSTEM, setRole, post, { id: 'demo-limited-member' });
}
