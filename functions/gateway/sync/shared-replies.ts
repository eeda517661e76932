/**
 * After an alert every device asks the same of one feed. Those that ask while it is being read
 * share the next read, and its bytes. So nobody gets anything older than their request.
 */
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyReply } from 'fastify';

const COMPRESS_FROM_BYTES = 1024;

interface Body {
  plain: Buffer;
  gzipped: Buffer | null;
}

/** `key` names all that the answer depends on. */
export type SharedReplies = (
  reply: FastifyReply,
  key: string,
  read: () => Promise<object>,
) => Promise<FastifyReply>;

export function shareReplies(): SharedReplies {
  const reads = new Map<string, { running: Promise<Body>; next?: Promise<Body> }>();

  function start(key: string, read: () => Promise<object>): Promise<Body> {
    const running = read().then(encode);
    reads.set(key, { running });
    void Promise.allSettled([running]).then(() => {
      const latest = reads.get(key);
      if (latest?.running === running && !latest.next) reads.delete(key);
    });
    return running;
  }

  function bodyFor(key: string, read: () => Promise<object>): Promise<Body> {
    const latest = reads.get(key);
    if (!latest) return start(key, read);
    return (latest.next ??= Promise.allSettled([latest.running]).then(() => start(key, read)));
  }

  return async (reply, key, read) => {
    const { plain, gzipped } = await bodyFor(key, read);
    reply.type('application/json; charset=utf-8');
    const takesGzip = /\bgzip\s*(,|$)/.test(reply.request.headers['accept-encoding'] ?? '');
    if (!gzipped || !takesGzip) return reply.send(plain);

    const vary = [reply.getHeader('vary') ?? [], 'accept-encoding'].flat().join(', ');
    return reply.headers({ vary, 'content-encoding': 'gzip' }).send(gzipped);
  };
}

async function encode(value: object): Promise<Body> {
  const plain = Buffer.from(JSON.stringify(value));
  return {
    plain,
    gzipped: plain.length < COMPRESS_FROM_BYTES ? null : await promisify(gzip)(plain),
  };
}
