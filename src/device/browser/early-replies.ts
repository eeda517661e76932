// On a first visit the first screen's data is asked for by a small script of its own, long before
// the app has downloaded. The replies wait on the window, where both scripts can reach them.
import type { AreaSummary } from '../../domain/feeds/areas';
import { changesPath } from '../feeds/changes-path';
import { heldAreas } from '../feeds/held-areas';

/** Only spares requests. Where it is wrong, the first screen is merely slower. */
const VISITED_KEY = 'hereabouts-visited';
/** More would hold up the app's own download. */
const MAX_EARLY_AREAS = 4;
const PATIENCE_MS = 40_000;

export function earlyReplies(): Map<string, Promise<Response>> {
  const holder = globalThis as { earlyReplies?: Map<string, Promise<Response>> };
  return (holder.earlyReplies ??= new Map());
}

/** Resolves once every request is on its way. */
export async function fetchEarly(): Promise<void> {
  if (localStorage.getItem(VISITED_KEY)) return;
  localStorage.setItem(VISITED_KEY, '1');

  const areas = ask('/api/areas');
  void ask('/api/app');
  void ask(changesPath('town'));
  if (!['/', '/nearby'].includes(location.pathname)) return;

  const held = heldAreas((await (await areas).clone().json()) as AreaSummary[], undefined);
  for (const { feed } of held.slice(0, MAX_EARLY_AREAS)) void ask(changesPath(feed));
}

function ask(path: string): Promise<Response> {
  const reply = fetch(path, { signal: AbortSignal.timeout(PATIENCE_MS) });
  // The app meets the failure when it takes the reply.
  reply.catch(() => undefined);
  earlyReplies().set(path, reply);
  return reply;
}
