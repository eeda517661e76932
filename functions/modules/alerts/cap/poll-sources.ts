import { setTimeout as pause } from 'node:timers/promises';
import { MINUTE_MS } from '../../../../src/domain/actions/clock';
import { SOURCES, type Source } from '../../../../src/domain/alerts/incoming/sources';
import type { Services } from '../../services';
import { checkSource } from './check-source';

const CHECK_EVERY_MS = MINUTE_MS;
/** How soon a new source, or a new address, is noticed. */
const TICK_MS = 2_000;

/** Each source is checked by itself, so one that hangs holds up no other. */
export async function pollSources(services: Services, signal: AbortSignal): Promise<void> {
  const { read, now, log } = services;
  const running = new Map<string, Promise<unknown>>();
  const begun = new Map<string, { url: string; at: number }>();
  const report = (err: unknown): void => log.error({ err }, 'Alert sources could not be checked.');

  function isDue({ id, url }: Source): boolean {
    const last = begun.get(id);
    return !running.has(id) && (last?.url !== url || Math.abs(now() - last.at) >= CHECK_EVERY_MS);
  }

  function begin(source: Source): void {
    const { id, url } = source;
    begun.set(id, { url, at: now() });
    const check = checkSource(services, source, { signal }).catch(report);
    running.set(
      id,
      check.finally(() => running.delete(id)),
    );
  }

  // The first pause also lets a command that opens the town for a moment finish in peace.
  while (await pause(TICK_MS, true, { signal }).catch(() => false)) {
    await read((records) => records.list(SOURCES))
      .then((sources) => sources.filter(isDue).forEach(begin))
      .catch(report);
  }
  await Promise.all(running.values());
}
