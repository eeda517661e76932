/** The baseline: a POST makes it write the event that it was given, encoded once, to every stream. */
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { serve } from './child';

const streams = new Set<ServerResponse>();
const next = { bytes: Buffer.alloc(0), isUnframed: false };

const server = createServer(async (request, response) => {
  if (request.method === 'GET') {
    if (next.isUnframed) response.removeHeader('transfer-encoding');
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.write('event: hello\ndata: {}\n\n');
    streams.add(response);
    return;
  }

  await json(request);
  for (const stream of streams) (next.isUnframed ? stream.socket : stream)?.write(next.bytes);
  response.setHeader('content-type', 'application/json').end('{}');
});

const calls = {
  /** Unframed, it goes round `node:http` and writes to the sockets, as the gateway does. */
  async listen(isUnframed: boolean) {
    next.isUnframed = isUnframed;
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  },

  async prepare(event: string) {
    next.bytes = Buffer.from(event, 'latin1');
  },
};

export type BareCalls = typeof calls;

await serve(calls);
process.exit();
