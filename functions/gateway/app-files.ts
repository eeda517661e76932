import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import fastifyStatic from '@fastify/static';
import { Refused } from '../../src/domain/refusals/refusal';
import type { Api } from '../modules/api';

/** Not a screen: a route of the server, or a file. */
const NOT_A_SCREEN = /^\/(api|sync|media|assets|cap|open311)(\/|$)|\.\w{1,11}$/;

/** Serves the built app, and its page at every screen's address. */
export async function serveApp(api: Api, appDir: string): Promise<void> {
  const isBuilt = existsSync(join(appDir, 'index.html'));
  if (isBuilt) {
    await api.register(fastifyStatic, {
      root: appDir,
      preCompressed: true,
      cacheControl: false,
      schemaHide: true,
      setHeaders(response, path) {
        const isNamedByContent = path.startsWith(join(appDir, 'assets') + sep);
        response.setHeader('vary', 'accept-encoding');
        response.setHeader(
          'cache-control',
          isNamedByContent ? 'public, max-age=31536000, immutable' : 'no-cache',
        );
      },
    });
  }

  api.setNotFoundHandler((request, reply) => {
    const [path = ''] = request.url.split('?');
    const isPage = ['GET', 'HEAD'].includes(request.method) && !NOT_A_SCREEN.test(path);
    if (!isBuilt || !isPage) throw new Refused('not_found');
    return reply.sendFile('index.html');
  });
}
