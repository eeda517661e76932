import * as z from 'zod';
import { OFFICE_ROLES, worksFor } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { put, remove, type Records, type Write } from '../records/records';
import { Refused } from '../refusals/refusal';
import { CATEGORIES } from '../town/category';
import { ORGANISATIONS } from '../town/town';
import {
  COMMUNITIES,
  communityOf,
  municipalitiesOf,
  ownedBy,
  type Municipality,
} from './community';
import { OWNERSHIPS, type Owner } from './ownership';

const MAX_MEMBERS = 500;

export const saveCommunity = actionKind({
  name: 'community.save',
  roles: ['admin'],
  schema: z.object({
    id: idSchema,
    name: z.string().trim().min(1).max(200),
    memberIds: z.array(idSchema).min(1).max(MAX_MEMBERS),
  }),
  rule(records, { payload }) {
    const memberIds = [...new Set(payload.memberIds)];
    for (const id of memberIds) {
      const { name } = requireMunicipality(records, id);
      const other = communityOf(records, id);
      if (other && other.id !== payload.id) {
        throw new Refused('municipality_in_community', { name, community: other.name });
      }
    }
    return { writes: [put(COMMUNITIES, { ...payload, memberIds })] };
  },
});

/** Its categories become everyone's. */
export const dissolveCommunity = actionKind({
  name: 'community.dissolve',
  roles: ['admin'],
  schema: z.object({ id: idSchema }),
  rule: (records, { payload: { id } }) => ({
    writes: records.get(COMMUNITIES, id) ? dissolve(records, id, null) : [],
  }),
});

/** A neighbour's office can leave by itself. The last to leave keeps the categories. */
export const leaveCommunity = actionKind({
  name: 'community.leave',
  roles: OFFICE_ROLES,
  schema: z.object({ municipalityId: idSchema }),
  rule(records, { author, payload: { municipalityId } }) {
    if (!worksFor(author, municipalityId)) throw new Refused('forbidden');
    const community = communityOf(records, municipalityId);
    if (!community) return { writes: [] };

    const memberIds = community.memberIds.filter((id) => id !== municipalityId);
    return {
      writes:
        memberIds.length > 0
          ? [put(COMMUNITIES, { ...community, memberIds })]
          : dissolve(records, community.id, { kind: 'municipality', id: municipalityId }),
    };
  },
});

/** With no owner, the category is everyone's. */
export const setCategoryOwner = actionKind({
  name: 'category.set-owner',
  roles: ['admin'],
  schema: z.object({
    categoryId: idSchema,
    owner: z.object({ kind: z.enum(['community', 'municipality']), id: idSchema }).nullable(),
  }),
  rule(records, { payload: { categoryId, owner } }) {
    if (!records.get(CATEGORIES, categoryId)) {
      throw new Refused('unknown_category', { category: categoryId });
    }
    if (owner?.kind === 'municipality') requireMunicipality(records, owner.id);
    if (owner?.kind === 'community' && !records.get(COMMUNITIES, owner.id)) {
      throw new Refused('unknown_community');
    }
    const isChange = owner !== null || records.get(OWNERSHIPS, categoryId);
    return { writes: isChange ? [handOver(categoryId, owner)] : [] };
  },
});

function dissolve(records: Records, id: string, heir: Owner | null): Write[] {
  const owned = ownedBy(records, { kind: 'community', id });
  return [remove(COMMUNITIES, id), ...owned.map((each) => handOver(each.id, heir))];
}

function handOver(id: string, owner: Owner | null): Write {
  return owner ? put(OWNERSHIPS, { id, owner }) : remove(OWNERSHIPS, id);
}

function requireMunicipality(records: Records, id: string): Municipality {
  const municipality = municipalitiesOf(records).find((each) => each.id === id);
  if (municipality) return municipality;

  const other = records.get(ORGANISATIONS, id);
  throw other
    ? new Refused('not_a_municipality', { name: other.name })
    : new Refused('unknown_organisation');
}

export const COMMUNITY_KINDS = [saveCommunity, dissolveCommunity, leaveCommunity, setCategoryOwner];
