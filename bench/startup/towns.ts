import { pino } from 'pino';
import { readEnvironment } from '../../functions/cli/environment';
import { openTown, type RunningTown } from '../../functions/cli/open-town';
import { whenSettled } from '../../functions/workers/settled';
import { newTownPlace } from '../../tests/support/town-place';
import { inBatches, newResident, nthReport } from '../support/bench-town';

export const WARM_CASE_COUNT = 5_000;

export interface Addresses {
  demo: string;
  baseline: string;
  full: string;
  empty: string;
}

/** Four real servers: the demo town, one that serves the baseline, a full town and an empty one. */
export async function withTowns(
  appDir: string,
  baselineDir: string,
  work: (addresses: Addresses) => Promise<void>,
): Promise<void> {
  const closers: (() => Promise<void>)[] = [];

  async function open(mode: 'demo' | 'real', APP_DIR: string): Promise<RunningTown> {
    const place = await newTownPlace();
    closers.unshift(place.remove);
    const env = readEnvironment({ ...place.env, APP_DIR, PORT: '0', TILE_URL: 'none' });
    const town = await openTown(env, { mode, log: pino({ level: 'error' }, process.stderr) });
    closers.unshift(town.close);
    await whenSettled(town.services);
    return town;
  }

  try {
    await work({
      demo: (await open('demo', appDir)).url,
      baseline: (await open('real', baselineDir)).url,
      full: (await filled(await open('real', appDir))).url,
      empty: (await open('real', appDir)).url,
    });
  } finally {
    for (const close of closers) await close();
  }
}

async function filled(town: RunningTown): Promise<RunningTown> {
  // Every fifth report would join an earlier case.
  const reports = Array.from({ length: WARM_CASE_COUNT }, (_, n) => nthReport(5 * n));
  for (const docs of inBatches(reports, 100)) {
    const { token } = await newResident(town);
    const reply = await fetch(`${town.url}/sync/actions/_bulk_docs`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify({ docs }),
    });
    if (!reply.ok) throw new Error(await reply.text());
  }
  await whenSettled(town.services);
  return town;
}
