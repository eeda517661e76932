import { randomUUID } from 'node:crypto';
import type { Role } from '../../src/domain/accounts/roles';
import type { FeedDoc } from '../../src/domain/feeds/feed-doc';

/** Speaks to a town over HTTP as one person, or as a guest. */
export function clientFor(url: string, token?: string) {
  async function request(method: string, path: string, body?: unknown, extraHeaders = {}) {
    const isJson = body !== undefined && !(body instanceof FormData || body instanceof Blob);
    const reply = await fetch(url + path, {
      method,
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(isJson && { 'content-type': 'application/json' }),
        ...extraHeaders,
      },
      body: isJson ? JSON.stringify(body) : (body as FormData | Blob | undefined),
    });
    const bytes = Buffer.from(await reply.arrayBuffer());
    const hasJson = reply.headers.get('content-type')?.includes('json') && bytes.length > 0;
    const json = hasJson ? JSON.parse(bytes.toString()) : undefined;
    return { status: reply.status, headers: reply.headers, bytes, body: json };
  }

  async function succeed(reply: ReturnType<typeof request>) {
    const { status, body } = await reply;
    if (status >= 300) throw new Error(`${status} ${body?.code}: ${body?.message}`);
    return body;
  }

  return {
    request,
    get: (path: string) => request('GET', path),
    post: (path: string, body?: unknown, headers = {}) => request('POST', path, body, headers),

    /** Performs an action, and throws where it is refused. */
    act: (kind: string, payload: object) =>
      succeed(request('POST', '/api/actions', { kind, payload })),

    /** Reports through the REST API, and gives the report's `id`, which also stands for its case. */
    report: (fields: object) => succeed(request('POST', '/api/report', form(fields))),

    /** Sends as a device does, without waiting for decisions. */
    async push(...actions: object[]) {
      const now = Date.now();
      const docs = actions.map((each) => ({
        _id: randomUUID(),
        v: 1,
        createdAt: now,
        sentAt: now,
        ...each,
      }));
      return succeed(request('POST', '/sync/actions/_bulk_docs', { docs }));
    },

    /** The data of a feed's documents of one type. */
    async feed(name: string, type: string) {
      const { rows }: { rows: { id: string; doc: FeedDoc }[] } = await succeed(
        request('GET', `/sync/${name}/_all_docs?include_docs=true`),
      );
      return rows.filter(({ id }) => id.startsWith(`${type}:`)).map(({ doc }) => doc.data);
    },
  };
}

/** A client for a new account with that role. */
export async function signInAt(url: string, secret: string, role: Role, organisationId?: string) {
  const { body } = await clientFor(url, secret).post('/api/tokens', { role, organisationId });
  const client = clientFor(url, body.token);
  const profile = (await client.get('/api/me')).body;
  return { ...client, token: body.token as string, id: profile.id as string, profile };
}

/** Bytes become files, and a list gives one part for each item. */
export function form(fields: object): FormData {
  const data = new FormData();
  for (const [name, values] of Object.entries(fields)) {
    for (const value of Array.isArray(values) ? values : [values]) {
      if (value instanceof Uint8Array)
        data.append(name, new Blob([new Uint8Array(value)]), 'photo.jpg');
      else if (value !== undefined) data.append(name, String(value));
    }
  }
  return data;
}
