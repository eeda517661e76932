import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { ROLES, type Actor, type Role } from '../../src/domain/accounts/roles';
import { Refused } from '../../src/domain/refusals/refusal';

declare module 'fastify' {
  interface FastifyRequest {
    /** Who the bearer token stands for, or `null` for a guest. Set before any route runs. */
    actor: Actor | null;
  }
}

/** The gateway, with Zod schemas that validate requests and describe them in OpenAPI. */
export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** Goes into the schema of a route that needs a sign-in. */
export const SIGNED_IN = { security: [{ bearer: [] }] };

export function requireActor(request: FastifyRequest, roles: readonly Role[] = ROLES): Actor {
  const { actor } = request;
  if (!actor) {
    throw new Refused(request.headers.authorization ? 'sign_in_expired' : 'sign_in_required');
  }
  if (!roles.includes(actor.role)) throw new Refused('forbidden');
  return actor;
}
