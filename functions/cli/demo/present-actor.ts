import { SYSTEM, type Actor } from '../../../src/domain/accounts/roles';
import { derivedId } from '../../../src/domain/actions/derived-id';
import { setRole } from '../../../src/domain/people/role-actions';
import { isDeleted } from '../../../src/domain/personal-data/deleted-accounts';
import { createAccount } from '../../modules/accounts/accounts';
import type { Services } from '../../modules/services';
import type { Person } from './cast';
import { inTurn } from './dice';

const UNDERSTUDIES = ['Robin Ashgrove', 'Kit Marlowden', 'Noa Ferriby', 'Sasha Windle'];

/** A visitor may delete one of the cast, whose part then goes to someone new. */
export async function presentActor(services: Services, { actor }: Person): Promise<Actor> {
  const id = await services.read((records) => {
    let next = actor.id;
    while (isDeleted(records, next)) next = derivedId('demo-anew', next);
    return next;
  });
  if (id === actor.id) return actor;

  const { role, organisationId } = actor;
  await createAccount(services, { id, name: inTurn(UNDERSTUDIES, parseInt(id.slice(0, 4), 16)) });
  if (role !== 'citizen') {
    await services.actions.perform(
      SYSTEM,
      setRole,
      { accountId: id, role, organisationId },
      { id },
    );
  }
  return { ...actor, id };
}
