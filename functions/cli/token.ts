import { ROLES, type Role } from '../../src/domain/accounts/roles';
import { asOperator } from './as-operator';
import { findOrganisation } from './organisation-flag';

const OTHER_NAMES = new Map<string, Role>([
  ['resident', 'citizen'],
  ['staff', 'office_staff'],
  ['office', 'office_staff'],
  ['field', 'field_worker'],
]);

export async function printToken(flags: { role: string; organisation?: string }): Promise<void> {
  const typed = flags.role.trim().toLowerCase().replace(/[\s-]/g, '_');
  const role = ROLES.find((each) => each === typed) ?? OTHER_NAMES.get(typed);
  if (!role) throw new Error(`There is no role "${flags.role}". Use ${ROLES.join(', ')}.`);

  const { token } = await asOperator(async (call) => {
    const organisationId = await findOrganisation(call, flags.organisation);
    return call<{ token: string }>('POST', '/api/tokens', { role, organisationId });
  });
  console.log(token);
}
