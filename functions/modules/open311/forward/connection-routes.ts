import * as z from 'zod';
import { idSchema } from '../../../../src/domain/actions/schemas';
import type { ForwardRule } from '../../../../src/domain/open311/forwarding';
import { updateDoc } from '../../../store/update';
import { requireActor, type Api } from '../../api';
import { recordChange } from '../../audit/trail';
import type { Services } from '../../services';
import { forAdmins } from '../for-admins';
import { open311Database } from '../open311-database';
import { clientOf, limitsOf, type Client } from './client';
import { connectionRemoved, connectionSaved, ruleRemoved, ruleSaved } from './connection-deeds';
import { connectionView, findConnection, listRules, requireConnection } from './connections';
import {
  connectionSchema,
  removeConnection,
  removeRule,
  ruleSchema,
  saveConnection,
  saveRule,
} from './edit-connections';
import { forwardKey, mirrorForwards, type Forward } from './forwards';

const params = z.object({ id: idSchema });
const ruleParams = z.object({ categoryId: z.string().max(200) });

export function addConnectionRoutes(api: Api, services: Services): void {
  const closing = new AbortController();
  api.addHook('preClose', async () => closing.abort());
  const limits = limitsOf(services, closing.signal);
  const clientFor = async (id: string): Promise<Client> =>
    clientOf(await requireConnection(services, id), limits);
  const scheduled = mirrorForwards(services, ({ caseId, connectionId, dueAt }) =>
    dueAt === null ? null : { caseId, connectionId },
  );

  api.put(
    '/api/open311/connections/:id',
    forAdmins('Saves a connection, once its server has listed its services', {
      params,
      body: connectionSchema,
    }),
    async (request) => {
      const before = await findConnection(services, request.params.id);
      const saved = await saveConnection(services, request.params.id, request.body, limits);
      await recordChange(services, requireActor(request), connectionSaved(before, saved));
      return connectionView(saved);
    },
  );

  api.delete(
    '/api/open311/connections/:id',
    forAdmins('Removes a connection. Its cases are no longer sent or followed', { params }),
    async (request) => {
      const before = await findConnection(services, request.params.id);
      await removeConnection(services, request.params.id);
      if (before) await recordChange(services, requireActor(request), connectionRemoved(before));
      return {};
    },
  );

  api.get(
    '/api/open311/connections/:id/services',
    forAdmins("The other server's services", { params }),
    async ({ params }) => (await clientFor(params.id)).services(),
  );

  api.get(
    '/api/open311/connections/:id/attributes',
    forAdmins('What one of its services asks', {
      params,
      querystring: z.object({ service_code: z.string().min(1).max(500) }),
    }),
    async ({ params, query }) => (await clientFor(params.id)).attributes(query.service_code),
  );

  api.post(
    '/api/open311/connections/:id/check',
    forAdmins('Makes every try and every question about a status due now', { params }),
    async ({ params }) => {
      const { id } = await requireConnection(services, params.id);
      const own = (await scheduled()).filter(({ connectionId }) => connectionId === id);
      const database = await open311Database(services);
      for (const { caseId } of own) {
        await updateDoc<Forward>(database, forwardKey(caseId), (forward) =>
          forward?.dueAt ? { ...forward, dueAt: services.now() } : undefined,
        );
      }
      return { count: own.length };
    },
  );

  api.put(
    '/api/open311/rules/:categoryId',
    forAdmins("Forwards a category's new cases", { params: ruleParams, body: ruleSchema }),
    async (request): Promise<ForwardRule> => {
      const connection = await requireConnection(services, request.body.connectionId);
      const rule = await saveRule(services, request.params.categoryId, request.body, limits);
      await recordChange(services, requireActor(request), ruleSaved(rule, connection));
      return rule;
    },
  );

  api.delete(
    '/api/open311/rules/:categoryId',
    forAdmins('Stops forwarding a category. What was sent is still followed', {
      params: ruleParams,
    }),
    async (request) => {
      const { categoryId } = request.params;
      const rule = (await listRules(services)).find((each) => each.categoryId === categoryId);
      await removeRule(services, categoryId);
      if (rule) await recordChange(services, requireActor(request), ruleRemoved(rule));
      return {};
    },
  );
}
