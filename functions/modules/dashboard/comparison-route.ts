import { OFFICE_ROLES, SYSTEM } from '../../../src/domain/accounts/roles';
import { MINUTE_MS } from '../../../src/domain/actions/clock';
import { countByMunicipality, type Comparison } from '../../../src/domain/dashboard/comparison';
import {
  communitiesSeenBy,
  membersOf,
  municipalityOf,
} from '../../../src/domain/organisations/community';
import { Refused } from '../../../src/domain/refusals/refusal';
import { ORGANISATIONS } from '../../../src/domain/town/town';
import { requireActor, SIGNED_IN, type Api } from '../api';
import type { Services } from '../services';
import type { CaseIndex } from './case-index';
import { selectCases, staffQuery } from './selection';

/** With a category or a zone, a total could tell of one case of a neighbour's. */
const querystring = staffQuery.pick({ period: true, from: true, to: true });

export function addComparisonRoute(api: Api, services: Services, index: CaseIndex): void {
  const summary = 'Totals of each municipality in the caller’s community, or for an admin in all';
  api.get(
    '/api/dashboard/communities',
    {
      config: { rateLimit: { max: 240, timeWindow: MINUTE_MS } },
      schema: { ...SIGNED_IN, tags: ['dashboard'], summary, querystring },
    },
    async (request): Promise<Comparison> => {
      const viewer = requireActor(request, OFFICE_ROLES);
      const { communities, municipalityIds } = await services.read((records) => ({
        communities: communitiesSeenBy(records, viewer).map((community) => ({
          ...community,
          members: membersOf(records, community),
        })),
        municipalityIds: new Map(
          records.list(ORGANISATIONS).map(({ id }) => [id, municipalityOf(records, id)]),
        ),
      }));
      if (communities.length === 0 && viewer.role !== 'admin') throw new Refused('forbidden');

      const selection = await selectCases(services, index, SYSTEM, request.query);
      const totalsOf = await countByMunicipality(selection.cases, municipalityIds, selection);
      return {
        countedAt: selection.now,
        period: selection.period,
        communities: communities.map(({ id, name, members }) => ({
          id,
          name,
          municipalities: members.map(({ id, name }) => ({ id, name, totals: totalsOf(id) })),
        })),
      };
    },
  );
}
