import * as z from 'zod';
import { MEMBERS } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { setRole } from '../people/role-actions';
import { isBanned } from '../people/standing';
import { overlay } from '../records/overlay';
import { put, type Records, type Write } from '../records/records';
import { Refused } from '../refusals/refusal';
import { newIdFor } from '../town/new-id';
import { ORGANISATIONS } from '../town/town';
import { APPLICATIONS, MEMBER_ROLES, particularsSchema, type Application } from './application';

const aboutOne = z.object({ id: idSchema });

/** The server sends it for the applicant, once it has their document. */
export const submitApplication = actionKind({
  name: 'application.submit',
  roles: [],
  schema: aboutOne.extend({ applicantId: idSchema }),
  rule(records, { payload, arrivedAt }) {
    requireFreeToApply(records, payload.applicantId);
    return { writes: [put(APPLICATIONS, { ...payload, state: 'waiting', sentAt: arrivedAt })] };
  },
});

/** The server sends this too, and deletes the document. */
export const withdrawApplication = actionKind({
  name: 'application.withdraw',
  roles: [],
  schema: aboutOne,
  rule: (records, { payload, arrivedAt }) => ({
    writes: [settle(waitingApplication(records, payload.id), 'withdrawn', arrivedAt)],
  }),
});

/** Its reason may name people, so it is kept with the applicant's account. */
export const declineApplication = actionKind({
  name: 'application.decline',
  roles: ['admin'],
  schema: aboutOne,
  rule: (records, { payload, arrivedAt }) => ({
    writes: [settle(waitingApplication(records, payload.id), 'declined', arrivedAt)],
  }),
});

/** The organisation and its first member come together, or not at all. */
export const verifyApplication = actionKind({
  name: 'application.verify',
  roles: ['admin'],
  schema: particularsSchema
    .pick({ name: true, kind: true })
    .extend({ id: idSchema, role: z.enum(MEMBER_ROLES) }),
  rule(records, action) {
    const { id, name, kind, role } = action.payload;
    const application = waitingApplication(records, id);
    const others = records.list(ORGANISATIONS);
    if (others.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
      throw new Refused('organisation_name_taken', { name });
    }

    const organisationId = newIdFor(name, others);
    const writes = [
      put(ORGANISATIONS, { id: organisationId, name, kind, verifiedAt: action.arrivedAt }),
      settle({ ...application, organisationId }, 'verified', action.arrivedAt),
    ];
    const accountId = application.applicantId;
    if (records.get(MEMBERS, accountId)?.role === 'admin') return { writes };

    const after = overlay(records);
    after.apply(writes);
    const payload = setRole.schema.parse({ accountId, role, organisationId });
    return { writes: [...writes, ...setRole.rule(after, { ...action, payload }).writes] };
  },
});

export function requireFreeToApply(records: Records, applicantId: string): void {
  if (isBanned(records, applicantId)) throw new Refused('banned');
  const isWaiting = records
    .list(APPLICATIONS)
    .some((each) => each.applicantId === applicantId && each.state === 'waiting');
  if (isWaiting) throw new Refused('application_waiting');
}

export function waitingApplication(records: Records, id: string): Application {
  const application = records.get(APPLICATIONS, id);
  if (!application) throw new Refused('unknown_application');
  if (application.state !== 'waiting') throw new Refused('application_settled');
  return application;
}

function settle(application: Application, state: Application['state'], settledAt: number): Write {
  return put(APPLICATIONS, { ...application, state, settledAt });
}

export const APPLICATION_KINDS = [
  submitApplication,
  withdrawApplication,
  declineApplication,
  verifyApplication,
];
