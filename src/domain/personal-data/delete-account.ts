import * as z from 'zod';
import { MEMBERS } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { setRole } from '../people/role-actions';
import { put } from '../records/records';
import { DELETED_ACCOUNTS } from './deleted-accounts';

/** The server's own, so that a ban does not stand in its way. The last admin is refused. */
export const closeAccount = actionKind({
  name: 'data.close-account',
  roles: [],
  schema: z.object({ accountIds: z.array(idSchema).min(1) }),
  rule: (records, action) => ({
    writes: action.payload.accountIds.flatMap((accountId) => {
      const payload = setRole.schema.parse({ accountId, role: 'citizen' });
      const resigning = records.get(MEMBERS, accountId)
        ? setRole.rule(records, { ...action, payload }).writes
        : [];
      return [...resigning, put(DELETED_ACCOUNTS, { id: accountId })];
    }),
  }),
});
