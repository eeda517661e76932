import * as z from 'zod';
import { OPERATOR_ROLES } from '../../../../src/domain/accounts/roles';
import { idSchema } from '../../../../src/domain/actions/schemas';
import {
  GEOCODES,
  SOURCES,
  type SourcesReply,
} from '../../../../src/domain/alerts/incoming/sources';
import { Refused } from '../../../../src/domain/refusals/refusal';
import { requireActor, SIGNED_IN, type Api } from '../../api';
import type { Services } from '../../services';
import { checkSource } from './check-source';
import { readSourceState } from './source-state';

const tags = ['alerts'];

export function addSourceRoutes(api: Api, services: Services): void {
  const closing = new AbortController();
  api.addHook('preClose', async () => closing.abort());

  api.get(
    '/api/cap/sources',
    {
      schema: {
        ...SIGNED_IN,
        tags,
        summary: 'The feeds that the town subscribes to, how each last went, and the geocodes',
      },
    },
    async (request): Promise<SourcesReply> => {
      const { role } = requireActor(request, OPERATOR_ROLES);
      const { sources, geocodes } = await services.read((records) => ({
        sources: [...records.list(SOURCES)].sort((a, b) => a.name.localeCompare(b.name)),
        geocodes: records.get(GEOCODES, 'this')?.geocodes ?? [],
      }));

      const withChecks = sources.map(async (source) => ({
        ...source,
        url: role === 'admin' ? source.url : '',
        lastCheck: (await readSourceState(services, source))?.lastCheck ?? null,
      }));
      return { sources: await Promise.all(withChecks), geocodes };
    },
  );

  api.post(
    '/api/cap/sources/:id/check',
    {
      schema: {
        ...SIGNED_IN,
        tags,
        summary: 'Checks a source now, and answers with how it went',
        params: z.object({ id: idSchema }),
      },
    },
    async (request) => {
      requireActor(request, ['admin']);
      const source = await services.read((records) => records.get(SOURCES, request.params.id));
      if (!source) throw new Refused('unknown_source');
      return checkSource(services, source, { signal: closing.signal });
    },
  );
}
