import * as z from 'zod';
import { asActor, MEMBERS, ROLES, SYSTEM, type Actor } from '../accounts/roles';
import type { Action } from '../actions/action';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { put, remove, type Identified, type Records, type Write } from '../records/records';
import { Refused } from '../refusals/refusal';
import { requireOrganisation } from '../town/town-actions';
import { chosenLimitsSchema, limitsFor } from './choose-limits';
import { DEACTIVATIONS, isBanned, NOMINATIONS, ROLE_CHANGES } from './standing';

const aboutSomeone = z.object({ accountId: idSchema });

/** Making an admin only nominates them, where there is another admin to agree. */
export const setRole = actionKind({
  name: 'member.set-role',
  roles: ['admin'],
  schema: aboutSomeone.extend({
    role: z.enum(ROLES),
    organisationId: idSchema.nullable().default(null),
    limits: chosenLimitsSchema,
  }),
  rule(records, action) {
    const { accountId: id, role, organisationId } = action.payload;
    const post = { id, role, organisationId };
    const limits = limitsFor(records, post, action.payload.limits);
    return { writes: propose(records, action, { ...post, limits }) };
  },
});

/** Any admin can turn a nomination down, and any but its own author approve it. */
export const decideNomination = actionKind({
  name: 'member.decide-nomination',
  roles: ['admin'],
  schema: aboutSomeone.extend({ isApproved: z.boolean() }),
  rule(records, action) {
    const { accountId: id, isApproved } = action.payload;
    const nomination = records.get(NOMINATIONS, id);
    if (!nomination) throw new Refused('nomination_gone');
    if (!isApproved) return { writes: [remove(NOMINATIONS, id)] };

    if (nomination.byId === action.author.id && hasSecondAdmin(records, action.author)) {
      throw new Refused('second_admin_needed');
    }
    return { writes: appoint(records, action, { id, role: 'admin', organisationId: null }) };
  },
});

/** They are a resident meanwhile, and their role is kept for their return. */
export const setActive = actionKind({
  name: 'member.set-active',
  roles: ['admin'],
  schema: aboutSomeone.extend({ isActive: z.boolean() }),
  rule(records, action) {
    const { accountId: id, isActive } = action.payload;
    const post = records.get(isActive ? DEACTIVATIONS : MEMBERS, id);
    if (!post) return { writes: [] };

    if (isActive) return { writes: propose(records, action, asActor(id, post)) };

    const kept = put(DEACTIVATIONS, { ...asActor(id, post), at: action.arrivedAt });
    return {
      writes: [...appoint(records, action, { id, role: 'citizen', organisationId: null }), kept],
    };
  },
});

function propose(records: Records, action: Action, post: Actor): Write[] {
  const { author, arrivedAt: at } = action;
  const isNewAdmin = post.role === 'admin' && records.get(MEMBERS, post.id)?.role !== 'admin';
  if (!isNewAdmin || !hasSecondAdmin(records, author)) return appoint(records, action, post);

  if (isBanned(records, post.id)) throw new Refused('person_banned');
  // Two admins who each ask for it have agreed.
  const earlier = records.get(NOMINATIONS, post.id);
  if (earlier) return earlier.byId === author.id ? [] : appoint(records, action, post);
  return [put(NOMINATIONS, { id: post.id, byId: author.id, at })];
}

/** Whoever runs the server needs nobody's agreement. */
function hasSecondAdmin(records: Records, author: Actor): boolean {
  const others = records
    .list(MEMBERS)
    .filter(({ id, role }) => role === 'admin' && id !== author.id);
  return author.id !== SYSTEM.id && others.length > 0;
}

function appoint(records: Records, action: Action, { id, role, ...post }: Actor): Write[] {
  const admins = records.list(MEMBERS).filter((member) => member.role === 'admin');
  if (role !== 'admin' && admins.length === 1 && admins[0]?.id === id)
    throw new Refused('last_admin');
  if (role !== 'citizen' && isBanned(records, id)) throw new Refused('person_banned');

  const hasOrganisation = role !== 'admin' && role !== 'citizen';
  const organisationId = hasOrganisation ? post.organisationId : null;
  if (hasOrganisation) requireOrganisation(records, organisationId);

  const member = asActor(id, { id, role, organisationId, limits: post.limits });
  const before = asActor(id, records.get(MEMBERS, id));
  // The server's own appointments go to people who are at its command line, or to tokens.
  const isNews =
    action.author.id !== SYSTEM.id &&
    (before.role !== role ||
      before.organisationId !== organisationId ||
      before.limits?.id !== member.limits?.id);
  return [
    role === 'citizen' ? remove(MEMBERS, id) : put(MEMBERS, member),
    ...[NOMINATIONS, DEACTIVATIONS].flatMap((type) =>
      records.get<Identified>(type, id) ? remove(type, id) : [],
    ),
    ...(isNews ? [put(ROLE_CHANGES, { ...member, at: action.arrivedAt })] : []),
  ];
}

export const ROLE_KINDS = [setRole, decideNomination, setActive];
