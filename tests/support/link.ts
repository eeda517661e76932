import { once } from 'node:events';
import { createServer, request, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/**
 * One phone's way to the network: an HTTP proxy on loopback that can be cut. The browser's own
 * offline switch leaves open streams alone, and does not reach every request of a service worker.
 */
export async function openLink() {
  let isCut = false;

  const proxy: Server = createServer((incoming, outgoing) => {
    const target = URL.parse(incoming.url ?? '');
    if (!target || !['127.0.0.1', 'localhost'].includes(target.hostname)) return outgoing.destroy();

    const { method, headers } = incoming;
    const onward = request(target, { method, headers, agent: false }, (reply) => {
      outgoing.writeHead(reply.statusCode ?? 502, reply.headers).flushHeaders();
      reply.on('error', () => outgoing.destroy()).pipe(outgoing);
    });
    onward.on('error', () => outgoing.destroy());
    outgoing.on('close', () => onward.destroy());
    incoming.pipe(onward);
  });
  proxy.on('connection', (socket) => isCut && socket.destroy());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');

  return {
    proxy: {
      server: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
      bypass: '<-loopback>',
    },
    /** Shows the listener each request that leaves the phone. */
    tap(listener: (incoming: IncomingMessage) => void) {
      proxy.on('request', listener);
    },
    cut() {
      isCut = true;
      proxy.closeAllConnections();
    },
    mend() {
      isCut = false;
    },
    close() {
      proxy.closeAllConnections();
      proxy.close();
    },
  };
}
