import { randomUUID } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import * as z from 'zod';
import type { Actor } from '../../src/domain/accounts/roles';
import { derivedId } from '../../src/domain/actions/derived-id';
import { Refused } from '../../src/domain/refusals/refusal';

export const idempotencyHeaders = z.looseObject({
  'idempotency-key': z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe('A request that repeats a key gets the first answer, and counts once.'),
});

/** The id of the action that a REST call makes. */
export function actionIdFor(request: FastifyRequest): string {
  const key = request.headers['idempotency-key'];
  return typeof key === 'string' ? derivedId('idempotency-key', key) : randomUUID();
}

const AUTHOR_FIELDS = ['author', 'authorId', 'author_id', 'userId', 'user_id'];

/** The author always comes from the sign-in. Naming another is refused rather than ignored. */
export function refuseForgedAuthor(body: object, actor: Actor): void {
  const claims = Object.entries(body).filter(([field]) => AUTHOR_FIELDS.includes(field));
  if (claims.some(([, named]) => named !== actor.id && named !== 'me')) {
    throw new Refused('forged_author');
  }
}
