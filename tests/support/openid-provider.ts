import { OAuth2Server } from 'oauth2-mock-server';

/** A real OpenID Connect issuer on loopback, which signs everyone in without asking. */
export async function startOpenIdProvider() {
  const server = new OAuth2Server();
  await server.issuer.keys.generate('RS256');
  await server.start(0, '127.0.0.1');
  server.issuer.url = `http://127.0.0.1:${server.address().port}`;

  let idToken: object = { sub: 'someone' };
  let userInfo: object = idToken;
  server.service.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, idToken));
  server.service.on('beforeUserinfo', (reply) => Object.assign(reply, { body: userInfo }));

  return {
    env: {
      OIDC_ISSUER: server.issuer.url,
      OIDC_CLIENT_ID: 'hereabouts',
      OIDC_CLIENT_SECRET: 'shared-secret',
      OIDC_NAME: 'Example ID',
    },

    /** Sets the claims of the next ID tokens, and those that only the userinfo endpoint gives. */
    vouchFor(claims: { sub: string } & Record<string, unknown>, onRequest = {}) {
      idToken = claims;
      userInfo = { ...claims, ...onRequest };
    },

    /** Goes to the issuer as a browser would, and gives the address that it sends back to. */
    async visit(url: string): Promise<string> {
      return (await fetch(url, { redirect: 'manual' })).headers.get('location')!;
    },

    close: async () => (server.listening ? server.stop() : undefined),
  };
}

export type OpenIdProvider = Awaited<ReturnType<typeof startOpenIdProvider>>;
