import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sharp from 'sharp';

/** Grey, which the map's slight fading of tiles leaves as it is. */
export const TILE_COLOUR = { r: 120, g: 120, b: 120 };

/** A tile provider on loopback, whose every tile is one colour. */
export async function startTileServer() {
  const create = { width: 256, height: 256, channels: 3, background: TILE_COLOUR } as const;
  const tile = await sharp({ create }).png().toBuffer();
  const provider = { isDown: false, requests: [] as { path: string; referer?: string }[] };
  const http = createServer(({ url = '', headers: { referer } }, reply) => {
    provider.requests.push({ path: url, referer });
    if (provider.isDown) reply.writeHead(503).end();
    else
      reply.writeHead(200, { 'content-type': 'image/png', 'cache-control': 'no-store' }).end(tile);
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(http.address() as AddressInfo).port}/{z}/{x}/{y}.png`;
  return { provider, url, http };
}
