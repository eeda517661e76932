/** Open311 GeoReport v2. Every reply, and every error, comes in the format that its path ends in. */
import multipart from '@fastify/multipart';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { ACTION_LIMITS } from '../../../../src/domain/actions/action';
import { invalidField } from '../../../../src/domain/actions/schemas';
import { MAX_PHOTO_BYTES } from '../../../../src/domain/photos/image-type';
import { MAX_PHOTOS } from '../../../../src/domain/photos/photo';
import { Refused } from '../../../../src/domain/refusals/refusal';
import {
  CONTENT_TYPES,
  FORMATS,
  writeReply,
  type Value,
} from '../../../formats/open311/write-reply';
import type { Api } from '../../api';
import type { Services } from '../../services';
import { discovery, signpost } from './discovery';
import { queryFields } from './fields';
import { requestFinder } from './find-requests';
import { asRequest } from './request-view';
import { asDefinition, asService, offeredCategories, offeredCategory } from './service-views';
import { redeemToken, requestTaker } from './take-request';

const PART_LIMITS = {
  fields: 200,
  fieldSize: 16 * 1024,
  files: MAX_PHOTOS,
  fileSize: MAX_PHOTO_BYTES,
};
const tags = ['open311'];

export function serveOpen311(parent: Api, services: Services): void {
  parent.register(async (api: Api) => {
    await api.register(multipart, { limits: PART_LIMITS, throwFileSizeLimit: false });
    api.addContentTypeParser(
      'application/x-www-form-urlencoded',
      { parseAs: 'string', bodyLimit: ACTION_LIMITS.bytes },
      (_request, text, done) => done(null, text),
    );
    api.setErrorHandler(replyWithErrors);
    addRoutes(api, services);
  });
}

function addRoutes(api: Api, services: Services): void {
  const { read } = services;
  const findRequests = requestFinder(services);
  const takeRequest = requestTaker(services);
  const requests = (ids: string[]): Promise<Value[]> =>
    read((records) =>
      ids.map((id) => asRequest(records, id, services.settings.publicUrl)).filter(Boolean),
    );

  function get(
    path: string,
    summary: string,
    root: string,
    answer: (id: string, request: FastifyRequest) => Promise<Value>,
  ): void {
    const params = z.object(path.includes(':id') ? { id: z.string() } : {});
    for (const format of FORMATS) {
      api.get(
        `/open311${path}.${format}`,
        { schema: { tags, summary, params } },
        async (request, reply) => {
          const { id = '' } = request.params as { id?: string };
          return send(reply, root, await answer(id, request));
        },
      );
    }
  }

  get('/discovery', 'Service discovery', 'discovery', () => discovery(services));
  get('/v2/discovery', 'Service discovery', 'discovery', () => discovery(services));
  get('/v2/services', 'The categories that take reports', 'services', async () =>
    (await read(offeredCategories)).map(asService),
  );
  get('/v2/services/:id', "A category's questions", 'service_definition', async (code) =>
    asDefinition(await read((records) => offeredCategory(records, code))),
  );
  get('/v2/requests', 'Public cases, newest first', 'service_requests', async (_id, request) =>
    requests(await findRequests(queryFields(request))),
  );
  get('/v2/requests/:id', 'One public case', 'service_requests', async (id) => {
    const found = await requests([id]);
    if (found.length === 0) throw new Refused('open311_unknown_request');
    return found;
  });
  get('/v2/tokens/:id', 'The id that a token stands for', 'service_requests', async (token) => [
    await redeemToken(services, token),
  ]);

  for (const format of FORMATS) {
    const schema = { tags, summary: 'Reports a problem. Needs an api_key' };
    api.post(`/open311/v2/requests.${format}`, { schema }, async (request, reply) => {
      const taken = await takeRequest(request);
      return send(reply.status(201), 'service_requests', [taken]);
    });
  }

  api.get('/open311/v2', { schema: { hide: true } }, async (_request, reply) =>
    reply.type('text/plain; charset=utf-8').send(await signpost(services)),
  );

  api.all('/open311/v2/*', { schema: { hide: true } }, () => {
    throw invalidField('The address', 'expected a resource that ends in .xml or .json');
  });
}

function send(reply: FastifyReply, root: string, value: Value): FastifyReply {
  const format = /^[^?]*\.json\/?(\?|$)/.test(reply.request.url) ? 'json' : 'xml';
  return reply
    .headers({ 'access-control-allow-origin': '*', 'cache-control': 'no-store' })
    .type(CONTENT_TYPES[format])
    .send(writeReply(format, root, value));
}

/** The specification has 403 for keys, 404 for what does not exist, and 400 for other refusals. */
function replyWithErrors(
  error: FastifyError | Refused,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  const isRefused = error instanceof Refused;
  const status = isRefused ? error.status : (error.statusCode ?? 500);
  const { message: description } = status < 500 || isRefused ? error : new Refused('server_fault');
  if (status >= 500)
    request.log.error({ err: error, route: request.routeOptions.url }, description);
  if (isRefused && status === 429) reply.header('retry-after', error.refusal.values?.seconds);

  const code = status >= 500 || [403, 404, 429].includes(status) ? status : 400;
  return send(reply.status(code), 'errors', [{ code, description }]);
}
