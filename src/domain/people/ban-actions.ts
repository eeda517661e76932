/** Someone who is banned can still read, and is still warned. All that they send is refused. */
import * as z from 'zod';
import { MEMBERS, SYSTEM } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { ownCase } from '../cases/find-case';
import { IMPORTED_AUTHOR } from '../imports/old-report';
import { ERASED_AUTHOR } from '../personal-data/deleted-accounts';
import { put, remove } from '../records/records';
import { Refused } from '../refusals/refusal';
import { BAN_REASON_LENGTH, BANS } from './standing';

const reasonSchema = z.object({ reason: z.string().trim().min(1).max(BAN_REASON_LENGTH) });

/** By account, or as the author of a report, whose name staff do not know. */
export const banPerson = actionKind({
  name: 'person.ban',
  roles: ['admin'],
  schema: z.union([
    reasonSchema.extend({ accountId: idSchema }),
    reasonSchema.extend({ reportId: idSchema }),
  ]),
  rule(records, { author, payload, arrivedAt: at }) {
    const isNameless = 'reportId' in payload;
    const id = isNameless
      ? ownCase(records, payload.reportId, author).evidence.find(
          (each) => each.id === payload.reportId,
        )?.authorId
      : payload.accountId;
    if (id === undefined || id === ERASED_AUTHOR) throw new Refused('unknown_entry');
    if ([SYSTEM.id, IMPORTED_AUTHOR].includes(id) || records.get(MEMBERS, id))
      throw new Refused('staff_not_banned');

    return {
      writes: records.get(BANS, id)
        ? []
        : [put(BANS, { id, at, reason: payload.reason, isNameless })],
    };
  },
});

export const liftBan = actionKind({
  name: 'person.lift-ban',
  roles: ['admin'],
  schema: z.object({ accountId: idSchema }),
  rule: (records, { payload: { accountId } }) => ({
    writes: records.get(BANS, accountId) ? [remove(BANS, accountId)] : [],
  }),
});

export const BAN_KINDS = [banPerson, liftBan];
