/** Everything that one person's browser asks of anyone, and whether it gives their position away. */
import { expect, type Request } from '@playwright/test';
import type { Position } from '../../src/domain/geo/position';
import type { Visitor } from './fixtures';

export interface Asked {
  /** `app`: what a page or its service worker tried, offline too. `wire`: what left the phone. */
  seenAt: 'app' | 'wire';
  method: string;
  url: string;
  headers: Record<string, unknown>;
  body: string;
}

/** The browser fetches these for itself, whenever it sees fit. */
const BROWSER_OWN = /\/(sw\.js|favicon\.ico|manifest\.webmanifest|icons\/[\w.-]+)$/;

/** Start it before the first page is opened. */
export function recordRequests({ context, tap }: Visitor) {
  const all: Asked[] = [];
  const unanswered = new Set<Request>();

  context.on('request', (request) => {
    const [method, url, headers] = [request.method(), request.url(), request.headers()];
    if (!url.startsWith('http')) return;
    all.push({ seenAt: 'app', method, url, headers, body: request.postData() ?? '' });
    unanswered.add(request);
  });
  context.on('response', (response) => unanswered.delete(response.request()));
  context.on('requestfailed', (request) => unanswered.delete(request));

  tap((incoming) => {
    const { method = '', url = '', headers } = incoming;
    const asked: Asked = { seenAt: 'wire', method, url, headers, body: '' };
    all.push(asked);
    incoming.on('data', (chunk) => (asked.body += chunk));
  });

  const byApp = () => all.filter(({ url }) => !BROWSER_OWN.test(url));

  return {
    all,

    /** Waits until the app has asked for each of these in turn, and has had every answer. */
    async through(...paths: RegExp[]) {
      const stillDue = () =>
        all.reduce(
          (due, { seenAt, url }) => (seenAt === 'app' && due[0]?.test(url) ? due.slice(1) : due),
          paths,
        );
      await expect
        .poll(() => [...stillDue(), ...[...unanswered].map((each) => each.url())])
        .toEqual([]);
    },

    /** The addresses asked for while `work` ran. */
    async during(work: () => Promise<unknown>) {
      const from = byApp().length;
      await work();
      return byApp()
        .slice(from)
        .map(({ url }) => url);
    },

    /**
     * What was asked, without when and how often. A feed's sequence is left out: it says how many
     * changes one pull happened to catch. So is which script asked for another, which the wire shows
     * only until the service worker takes over.
     */
    gist() {
      const lines = byApp().flatMap(({ seenAt, method, url, headers, body }) => [
        `${seenAt} ${method} ${url.replace(/since=[^&]*/, 'since=')} ${body}`,
        ...Object.entries(seenAt === 'wire' ? headers : {})
          .map(([name, value]) => `header ${name}: ${value}`)
          .filter((line) => !/^header referer: .*\/assets\//.test(line)),
      ]);
      return [...new Set(lines)].sort();
    },
  };
}

/** The requests that hold a coordinate of any of these positions, rounded or cut in any way. */
export function carrying(requests: readonly Asked[], positions: readonly Position[]): Asked[] {
  const coordinates = positions.flatMap(({ lat, lon }) => [Math.abs(lat), Math.abs(lon)]);

  return requests.filter(({ url, headers, body }) => {
    const text = [url, JSON.stringify(headers), body]
      .join(' ')
      .replace(/127\.0\.0\.1:\d+/g, '')
      .replace(/%([0-7][\da-f])/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    const numbers = text.match(/(?<![\d.])(\d+\.\d+|\d{5,})/g) ?? [];
    return numbers.some((number) => coordinates.some((each) => isWriting(number, each)));
  });
}

/** As a decimal, or as a whole number of small units, such as millionths of a degree. */
function isWriting(number: string, coordinate: number): boolean {
  const wholeDigits = String(Math.trunc(coordinate)).length;
  const places = number.split('.')[1]?.length ?? number.length - wholeDigits;
  const value = number.includes('.') ? Number(number) : Number(number) / 10 ** places;
  return Math.abs(value - coordinate) < Math.max(10 ** -places, 1e-4);
}
