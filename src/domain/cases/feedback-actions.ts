import * as z from 'zod';
import { ROLES } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { isAnonymous } from '../guests/anonymous';
import { photoOf } from '../photos/photo';
import { citedPhotosSchema } from '../photos/photo-actions';
import { put } from '../records/records';
import { Refused } from '../refusals/refusal';
import { CASES, isReporter, voteId, VOTES, type Vote } from './case';
import { visibleCase } from './find-case';
import { isDone } from './status';
import { textSchema, withEvent } from './timeline';

/** One vote for each person. A later one replaces the earlier. A guest rates only their own case. */
export const voteOnCase = actionKind({
  name: 'case.vote',
  roles: ROLES,
  allowsGuests: true,
  schema: z.object({ caseId: idSchema, vote: z.enum(['LIKE', 'DISLIKE']) }),
  rule(records, { author, payload: { caseId, vote } }) {
    const { kase } = visibleCase(records, caseId, author);
    if (isAnonymous(author.id) && !isReporter(kase, author.id)) throw new Refused('account_needed');
    if (!isDone(kase.status)) throw new Refused('vote_too_early');

    const id = voteId(kase.id, author.id);
    const earlier = records.get(VOTES, id)?.vote;
    const change = (side: Vote): number => Number(vote === side) - Number(earlier === side);
    return {
      writes: [
        put(VOTES, { id, vote }),
        put(CASES, {
          ...kase,
          likes: kase.likes + change('LIKE'),
          dislikes: kase.dislikes + change('DISLIKE'),
        }),
      ],
    };
  },
});

/** A reporter says that it is not fixed. That reopens the case, and their words go to staff. */
export const disputeCase = actionKind({
  name: 'case.dispute',
  roles: ROLES,
  allowsGuests: true,
  schema: z.object({ caseId: idSchema, note: textSchema, photos: citedPhotosSchema }),
  rule(records, action) {
    const { author, payload } = action;
    const { kase } = visibleCase(records, payload.caseId, author);
    if (!isReporter(kase, author.id) || kase.status === 'DISMISSED') throw new Refused('forbidden');

    const photos = payload.photos.map((photo) => photoOf(author.id, photo));
    if (payload.note === '' && photos.length === 0) throw new Refused('evidence_empty');

    const reopens = isDone(kase.status);
    const step = reopens ? { status: 'REPORTED' as const } : {};
    const noted = withEvent(kase, action, {
      type: 'disputed',
      note: payload.note,
      photos,
      ...step,
    });
    const assigneeId = reopens ? null : kase.assigneeId;
    return { writes: [put(CASES, { ...noted, assigneeId, isFlagged: true })] };
  },
});
