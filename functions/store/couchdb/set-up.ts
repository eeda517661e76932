import { isDeepStrictEqual } from 'node:util';
import guard from '../../../couchdb/design/guard.json' with { type: 'json' };
import security from '../../../couchdb/security.json' with { type: 'json' };
import type { DatabaseSettings } from '../databases';
import type { Doc } from '../store';
import { allowing, type Send } from './connection';

export const DESIGN_DOCS: readonly Doc[] = [guard];

/** Makes a database what the files in `couchdb/` say. Several servers may do so at once. */
export async function setUpDatabase(
  send: Send,
  path: string,
  { partitioned, shards, revsLimit }: DatabaseSettings,
): Promise<void> {
  const query = partitioned ? { q: shards, partitioned } : { q: shards };
  await send({ method: 'PUT', path, query }).catch(allowing(409, 412));

  await send({ method: 'PUT', path: `${path}/_security`, body: security });
  await send({ method: 'PUT', path: `${path}/_revs_limit`, body: revsLimit });
  for (const design of DESIGN_DOCS) await installDesign(send, `${path}/${design._id}`, design);
}

async function installDesign(send: Send, path: string, design: Doc): Promise<void> {
  const current = await send<Doc>({ path }).catch(allowing(404));
  const body = { ...design, _rev: current?._rev };
  if (!isDeepStrictEqual(current, body)) {
    await send({ method: 'PUT', path, body }).catch(allowing(409));
  }
}
