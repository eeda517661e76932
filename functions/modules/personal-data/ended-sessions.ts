/** Lets a deleted account's other devices find out, so that they forget it too. */
import * as z from 'zod';
import { DAY_MS } from '../../../src/domain/actions/clock';
import type { Doc } from '../../store/store';
import { accountsOf } from '../accounts/accounts';
import { digest } from '../accounts/secrets';
import type { Api } from '../api';
import type { Services } from '../services';

export const ENDED_PREFIX = 'ended:';

const KEPT_MS = 730 * DAY_MS;

/** It keeps the hash of each token among these documents, and nothing of whose it was. */
export async function noteEndedSessions(services: Services, docs: readonly Doc[]): Promise<void> {
  const expiresAt = services.now() + KEPT_MS;
  const notes = docs
    .filter(({ _id }) => _id.startsWith('session:'))
    .map(({ _id }) => ({ _id: ENDED_PREFIX + _id.slice('session:'.length), v: 1, expiresAt }));
  await (await accountsOf(services)).write(notes);
}

export function addEndedSessionRoute(api: Api, services: Services): void {
  api.post(
    '/api/auth/ended',
    {
      schema: {
        tags: ['sign-in'],
        summary: 'Ask whether a token stopped working because its account was deleted',
        body: z.object({ token: z.string().max(500) }),
        response: { 200: z.object({ isDeleted: z.boolean() }) },
      },
    },
    async ({ body }) => {
      const note = await (await accountsOf(services)).get(ENDED_PREFIX + digest(body.token));
      return { isDeleted: note !== undefined };
    },
  );
}
