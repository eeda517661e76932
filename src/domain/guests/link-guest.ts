import * as z from 'zod';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { CASES, voteId, VOTES, type Case } from '../cases/case';
import { namedCase } from '../cases/find-case';
import { inheritConsent } from '../consent/consent-actions';
import { put, remove, type Records, type Write } from '../records/records';
import { Refused } from '../refusals/refusal';
import { accountIdsOf, GUEST_LINKS, GUESTS, type Guest } from './anonymous';

const linkSchema = z.object({ anonymousId: idSchema, accountId: idSchema });
type Link = z.infer<typeof linkSchema>;

/**
 * The gateway's own, once it has seen both tokens. Sent again, it moves whatever the anonymous
 * account has done since.
 */
export const linkGuest = actionKind({
  name: 'guest.link',
  roles: [],
  schema: linkSchema,
  rule(records, { payload: link }) {
    const { anonymousId, accountId } = link;
    const guest = records.get(GUESTS, anonymousId) ?? { id: anonymousId, reports: [] };
    if ((guest.heirId ?? accountId) !== accountId) throw new Refused('guest_linked_elsewhere');

    const [, ...earlierIds] = accountIdsOf(records, accountId);
    const anonymousIds = [...new Set([...earlierIds, anonymousId])];
    return {
      writes: [
        put(GUESTS, { ...guest, heirId: accountId }),
        put(GUEST_LINKS, { id: accountId, anonymousIds }),
        ...casesOf(records, guest).flatMap((kase) => handOver(records, kase, link)),
        ...inheritConsent(records, anonymousId, accountId),
      ],
    };
  },
});

/** With those that were merged away, which keep their own timelines and votes. */
function casesOf(records: Records, { reports }: Guest): Case[] {
  const cases = new Map<string, Case>();
  const add = (kase: Case | undefined): void => {
    if (!kase || cases.has(kase.id)) return;
    cases.set(kase.id, kase);
    if (kase.mergedInto) add(records.get(CASES, kase.mergedInto));
  };
  for (const { id } of reports) add(namedCase(records, id));
  return [...cases.values()];
}

function handOver(records: Records, kase: Case, { anonymousId, accountId }: Link): Write[] {
  const isGuests = ({ authorId }: { authorId: string }): boolean => authorId === anonymousId;
  const renamed = <T extends { authorId: string }>(entries: T[]): T[] =>
    entries.some(isGuests)
      ? entries.map((each) => (isGuests(each) ? { ...each, authorId: accountId } : each))
      : entries;
  const handed = { ...kase, evidence: renamed(kase.evidence), events: renamed(kase.events) };

  const cast = records.get(VOTES, voteId(kase.id, anonymousId));
  if (!cast) return [put(CASES, handed)];

  // One person has one vote, and the account's own stands.
  const id = voteId(kase.id, accountId);
  const side = cast.vote === 'LIKE' ? 'likes' : 'dislikes';
  return records.get(VOTES, id)
    ? [remove(VOTES, cast.id), put(CASES, { ...handed, [side]: kase[side] - 1 })]
    : [remove(VOTES, cast.id), put(VOTES, { id, vote: cast.vote }), put(CASES, handed)];
}
