import * as z from 'zod';
import { ROLES } from '../../accounts/roles';
import type { Action } from '../../actions/action';
import { actionKind } from '../../actions/action-kind';
import { timingOf } from '../../actions/clock';
import { idSchema } from '../../actions/schemas';
import { put, type Records } from '../../records/records';
import { Refused } from '../../refusals/refusal';
import { requireCoordinator } from '../coordination';
import { tell, type NewsItem, type ShiftFacts } from '../notices/news';
import { unconfirmedSkills } from '../roster/qualification';
import { enrol, requireOnRoster } from '../roster/roster';
import { requireShift } from './find-work';
import { WORK_LIMITS, type Opportunity } from './opportunity';
import { join, leave, signUpOf, waitingPositionOf } from './queue';
import { isOpenAt, SHIFTS, type Shift } from './shift';
import { factsOf, newsOfOffers } from './shift-news';

/** A coordinator may name someone on their roster. */
const schema = z.object({ shiftId: idSchema, volunteerId: idSchema.optional() });

/** Places go in the order of arrival at the server. It also accepts an offer. */
export const signUp = actionKind({
  name: 'shift.sign-up',
  roles: ROLES,
  schema,
  rule(records, action) {
    const { shift, opportunity } = requireShift(records, action.payload.shiftId);
    const { organisationId } = shift;
    const volunteerId = volunteerOf(records, action, organisationId);
    const now = action.arrivedAt;

    if (shift.isCancelled) throw new Refused('shift_cancelled');
    const state = signUpOf(shift, volunteerId)?.state;
    if (state === 'confirmed' || state === 'waiting') return { writes: [] };
    if (shift.endsAt <= now) throw new Refused('shift_over');
    requireQualifications(records, volunteerId, opportunity, shift);

    const after = join(shift, volunteerId, now, timingOf(action).madeAt);
    const position = waitingPositionOf(after, volunteerId);
    if (position > WORK_LIMITS.waiting) throw new Refused('waiting_list_full');

    const facts = factsOf(opportunity, after);
    const to = { accountIds: [volunteerId] };
    const news: NewsItem[] =
      position > 0
        ? [{ to, subject: 'shift-waiting', details: { ...facts, position } }]
        : [
            { to, subject: 'shift-confirmed', details: facts },
            forCoordinators('volunteer-signed-up', organisationId, facts, volunteerId),
          ];
    return {
      writes: [
        put(SHIFTS, after),
        ...enrol(records, action.author, { organisationId, volunteerId, since: now }),
        ...tell(action, news),
      ],
    };
  },
});

/** It also declines an offer, or leaves the waiting list. */
export const withdraw = actionKind({
  name: 'shift.withdraw',
  roles: ROLES,
  schema,
  rule(records, action) {
    const { shift, opportunity } = requireShift(records, action.payload.shiftId);
    const volunteerId = volunteerOf(records, action, shift.organisationId);
    const now = action.arrivedAt;

    const state = signUpOf(shift, volunteerId)?.state ?? 'withdrawn';
    if (state === 'withdrawn') return { writes: [] };
    const { madeAt, clockJumped } = timingOf(action);
    if (shift.endsAt <= madeAt && !clockJumped) throw new Refused('shift_over');

    const after = leave(shift, volunteerId, { now, timeZone: opportunity.timeZone });
    const facts = factsOf(opportunity, after);
    const news = newsOfOffers(records, opportunity, [{ before: shift, after }]);
    if (volunteerId !== action.author.id) {
      news.push({ to: { accountIds: [volunteerId] }, subject: 'shift-removed', details: facts });
    }
    if (state === 'confirmed') {
      news.push(forCoordinators('volunteer-withdrew', shift.organisationId, facts, volunteerId));
    }
    return { writes: [put(SHIFTS, after), ...tell(action, isOpenAt(shift, now) ? news : [])] };
  },
});

export const SIGN_UP_KINDS = [signUp, withdraw];

/** Only the roster: naming a stranger would enrol them, and so give away their name. */
function volunteerOf(
  records: Records,
  { author, payload }: Action<z.infer<typeof schema>>,
  organisationId: string,
): string {
  const { volunteerId = author.id } = payload;
  if (volunteerId === author.id) return volunteerId;

  requireCoordinator(records, author, organisationId);
  requireOnRoster(records, organisationId, volunteerId);
  return volunteerId;
}

function requireQualifications(
  records: Records,
  volunteerId: string,
  { skillIds }: Opportunity,
  { startsAt }: Shift,
): void {
  const missing = unconfirmedSkills(records, volunteerId, skillIds, startsAt);
  if (missing.length === 0) return;
  throw new Refused('qualification_needed', { skills: missing.map(({ name }) => name).join(', ') });
}

function forCoordinators(
  subject: 'volunteer-signed-up' | 'volunteer-withdrew',
  coordinatorsOf: string,
  facts: ShiftFacts,
  volunteerId: string,
): NewsItem {
  return { to: { coordinatorsOf }, subject, details: { ...facts, volunteerId } };
}
