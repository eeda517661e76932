/** The keys with which apps report. Only a key's hash is kept. */
import * as z from 'zod';
import type { Actor } from '../../../../src/domain/accounts/roles';
import { idSchema } from '../../../../src/domain/actions/schemas';
import type { Thing } from '../../../../src/domain/audit/entry';
import type { KeyView } from '../../../../src/domain/open311/forwarding';
import { Refused } from '../../../../src/domain/refusals/refusal';
import type { Stored } from '../../../store/store';
import { writeAll } from '../../../store/write-all';
import { newAccountId } from '../../accounts/accounts';
import { digest, newSecret } from '../../accounts/secrets';
import { requireActor, type Api } from '../../api';
import { recordChange } from '../../audit/trail';
import type { Services } from '../../services';
import { forAdmins } from '../for-admins';
import { FLUSH, open311Database } from '../open311-database';

/** Each key reports as a resident of its own, who has no name and cannot sign in. */
export async function actorOfKey(services: Services, key: string | undefined): Promise<Actor> {
  if (!key) throw new Refused('open311_key_missing');
  const stored = await (await open311Database(services)).get<KeyView>(`key:${digest(key)}`);
  if (!stored) throw new Refused('open311_key_invalid');
  return { id: stored.id, role: 'citizen', organisationId: null };
}

export async function listKeys(services: Services): Promise<KeyView[]> {
  return (await storedKeys(services))
    .map(({ id, name, createdAt }) => ({ id, name, createdAt }))
    .sort((a, b) => a.createdAt - b.createdAt);
}

async function storedKeys(services: Services): Promise<Stored<KeyView>[]> {
  return (await open311Database(services)).range<KeyView>({ prefix: 'key:' });
}

export function addKeyRoutes(api: Api, services: Services): void {
  api.post(
    '/api/open311/keys',
    forAdmins('Makes a key for an app. This reply alone holds it', {
      body: z.object({ name: z.string().trim().min(1).max(200) }),
    }),
    async (request, reply) => {
      const key = newSecret();
      const view: KeyView = {
        id: newAccountId(),
        name: request.body.name,
        createdAt: services.now(),
      };
      const doc = { _id: `key:${digest(key)}`, v: 1, ...view };
      await writeAll(await open311Database(services), [doc], FLUSH);
      await recordChange(services, requireActor(request), {
        kind: 'key.create',
        thing: thingOf(view),
      });
      return reply.status(201).send({ ...view, key });
    },
  );

  api.delete(
    '/api/open311/keys/:id',
    forAdmins('Revokes a key. Its reports stay', { params: z.object({ id: idSchema }) }),
    async (request) => {
      const key = (await storedKeys(services)).find(({ id }) => id === request.params.id);
      if (!key) return {};

      const revoked = { _id: key._id, _rev: key._rev, _deleted: true };
      await (await open311Database(services)).write([revoked], FLUSH);
      await recordChange(services, requireActor(request), {
        kind: 'key.revoke',
        thing: thingOf(key),
      });
      return {};
    },
  );
}

function thingOf({ id, name }: KeyView): Thing {
  return { type: 'key', id, name };
}
