import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { hasZodFastifySchemaValidationErrors } from 'fastify-type-provider-zod';
import { invalidField } from '../../src/domain/actions/schemas';
import type { ErrorReply } from '../../src/domain/feeds/sync-protocol';
import { Refused } from '../../src/domain/refusals/refusal';
import { tooLarge } from '../modules/too-large';

/** What CouchDB calls these, which replication clients go by. */
const COUCH_ERRORS: Record<number, string> = {
  401: 'unauthorized',
  403: 'forbidden',
  404: 'not_found',
};

export function replyWithError(
  error: FastifyError | Refused,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  const { status, refusal, message } = asRefused(error, request);
  if (status === 500) request.log.error({ err: error, route: request.routeOptions.url }, message);
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status === 429 && refusal.values?.seconds)
    reply.header('retry-after', refusal.values.seconds);

  const body: ErrorReply = { ...refusal, message };
  const forCouch = { error: COUCH_ERRORS[status] ?? refusal.code, reason: message };
  return reply
    .status(status)
    .header('cache-control', 'no-store')
    .type('application/json; charset=utf-8')
    .send(JSON.stringify(request.url.startsWith('/sync/') ? { ...body, ...forCouch } : body));
}

function asRefused(error: FastifyError | Refused, request: FastifyRequest): Refused {
  if (error instanceof Refused) return error;

  if (hasZodFastifySchemaValidationErrors(error)) {
    const [first] = error.validation;
    const field = first?.instancePath.slice(1).replaceAll('/', '.') || 'The request';
    return invalidField(field, first?.message ?? error.message);
  }

  const { statusCode = 500 } = error;
  if (statusCode === 413) {
    return tooLarge(request.routeOptions.bodyLimit);
  }
  if (statusCode === 404) return new Refused('not_found');
  return statusCode >= 400 && statusCode < 500
    ? new Refused('invalid', { field: 'The request', reason: error.message })
    : new Refused('server_fault');
}
