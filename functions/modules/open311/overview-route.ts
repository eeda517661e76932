import { CASES } from '../../../src/domain/cases/case';
import { needsPerson, type ConnectionsReply } from '../../../src/domain/open311/forwarding';
import type { Api } from '../api';
import type { Services } from '../services';
import { forAdmins } from './for-admins';
import { connectionView, listConnections, listRules } from './forward/connections';
import { forwardView, mirrorForwards } from './forward/forwards';
import { endpointOf } from './open311-database';
import { listKeys } from './serve/keys';

const MAX_TROUBLES = 50;

export function addOverviewRoute(api: Api, services: Services): void {
  const allForwards = mirrorForwards(services, (forward) => ({
    connectionId: forward.connectionId,
    state: forward.state,
    trouble: forward.problem ? forwardView(forward) : null,
  }));

  api.get(
    '/api/open311',
    forAdmins('Keys, connections, and the cases whose forwarding has gone wrong'),
    async (): Promise<ConnectionsReply> => {
      const forwards = await allForwards();
      const count = (id: string, states: string[]): number =>
        forwards.filter((each) => each.connectionId === id && states.includes(each.state)).length;
      const troubles = forwards
        .flatMap(({ trouble }) => trouble ?? [])
        .sort((a, b) => Number(needsPerson(b)) - Number(needsPerson(a)));

      return {
        endpoint: endpointOf(services),
        keys: await listKeys(services),
        connections: (await listConnections(services)).map((connection) => ({
          ...connectionView(connection),
          sentCount: count(connection.id, ['sent', 'token']),
          waitingCount: count(connection.id, ['waiting', 'sending']),
          stuckCount: count(connection.id, ['failed', 'unsure']),
        })),
        rules: await listRules(services),
        troubles: await services.read((records) =>
          troubles.slice(0, MAX_TROUBLES).map((trouble) => {
            const { categoryId = '', address = '' } = records.get(CASES, trouble.caseId) ?? {};
            return { ...trouble, categoryId, address };
          }),
        ),
        troubleCount: troubles.length,
      };
    },
  );
}
