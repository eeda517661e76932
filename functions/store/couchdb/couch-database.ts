import { FILE_NAME, prepareForWrite } from '../documents';
import { CouchError } from '../errors';
import { inOrder } from '../in-order';
import type { Database, Doc, WriteResult } from '../store';
import { readChanges, waitForChange } from './changes';
import { allowing, type Remote } from './connection';
import { readAttachedFile, readDocs, readRange, readRevisions } from './reads';
import { DESIGN_DOCS } from './set-up';

interface WriteReply {
  id: string;
  rev: string;
  error?: string;
  reason?: string;
}

/** CouchDB 3 answers a write only once it is on disk, so `flush` asks for nothing more. */
export function couchDatabase(remote: Remote): Database {
  const { send, path, partitioned } = remote;
  const inTurn = inOrder();
  const statePath = (name: string): string => `${path}/_local/state-${encodeURIComponent(name)}`;

  async function write(docs: readonly Doc[]): Promise<WriteResult[]> {
    if (docs.length === 0) return [];

    const body = { docs: docs.map((doc) => prepareForWrite(doc, partitioned)) };
    const replies = await send<WriteReply[]>({ method: 'POST', path: `${path}/_bulk_docs`, body });
    return replies.map(toResult);
  }

  /** CouchDB overwrites a local document whatever its revision. Servers like it may ask for it. */
  async function writeState(name: string, json: string, _rev?: string): Promise<void> {
    const request = { method: 'PUT', path: statePath(name), body: { _rev, v: 1, json } } as const;
    if (await send(request).catch(allowing(409))) return;

    await writeState(name, json, (await send<Doc>({ path: statePath(name) }))._rev);
  }

  return {
    write,
    get: async <T>(id: string) => (await readDocs<T>(remote, [id]))[0],
    getMany: (ids) => readDocs(remote, ids),
    range: (range) => readRange(remote, range),
    revisions: (ids) => readRevisions(remote, ids),
    changes: (options) => readChanges(remote, options),
    waitForChange: (since, signal) => waitForChange(remote, since, signal),
    readFile: (id) => readAttachedFile(remote, id),

    async compact() {
      await send({ method: 'POST', path: `${path}/_compact`, body: {} });
    },

    async info() {
      const info = await send<{ doc_count: number; update_seq: string | number }>({ path });
      return { docCount: info.doc_count - DESIGN_DOCS.length, lastSeq: String(info.update_seq) };
    },

    async readState<T>(name: string) {
      const state = await send<{ json?: string }>({ path: statePath(name) }).catch(allowing(404));
      return state?.json === undefined ? undefined : (JSON.parse(state.json) as T);
    },

    async writeState(name, value) {
      // CouchDB stores a large value twice as fast as one string.
      const json = JSON.stringify(value);
      await inTurn(() => writeState(name, json));
    },

    async writeFile(doc, { contentType, bytes }) {
      const file = { content_type: contentType, data: bytes.toString('base64') };
      const withFile = { ...doc, _attachments: { [FILE_NAME]: file } };
      const [result] = await write([withFile]);
      return result as WriteResult;
    },
  };
}

function toResult({ id, rev, error, reason }: WriteReply): WriteResult {
  if (!error) return { id, rev };
  if (error === 'conflict') return { id, conflict: true };
  throw new CouchError(`CouchDB could not write "${id}": ${reason ?? error}`);
}
