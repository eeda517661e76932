import { pino } from 'pino';
import { readEnvironment } from '../../functions/cli/environment';
import { openTown, type TownOptions } from '../../functions/cli/open-town';
import { whenSettled } from '../../functions/workers/settled';
import type { Role } from '../../src/domain/accounts/roles';
import { clientFor, signInAt } from './client';
import { newTownPlace } from './town-place';

export interface TestTownOptions extends Partial<Omit<TownOptions, 'log'>> {
  env?: Record<string, string>;
}

/** The real server in this process, on a free loopback port, with a store of its own. */
export async function startTestTown({ env = {}, ...options }: TestTownOptions = {}) {
  const place = await newTownPlace();
  const logLines: string[] = [];
  const log = pino({ level: 'info' }, { write: (line) => void logLines.push(line) });

  const open = (PORT: string, more = {}) =>
    openTown(readEnvironment({ TILE_URL: 'none', ...place.env, ...env, PORT }), {
      mode: 'real',
      log,
      ...options,
      ...more,
    });
  let running = await open('0');
  const { url } = running;

  return {
    url,
    logLines,
    env: place.env,
    guest: clientFor(url),
    get services() {
      return running.services;
    },
    get operator() {
      return clientFor(url, running.operatorSecret);
    },

    /** A new account with that role. Staff work for the town hall unless told otherwise. */
    signIn: (role: Role = 'citizen', organisationId?: string) =>
      signInAt(url, running.operatorSecret, role, organisationId),

    /** Resolves once every action so far is decided or held, and every decision is published. */
    settled: () => whenSettled(running.services),

    stop: () => running.close(),

    /** Starts again at the same address, on the same data. */
    async restart(more: Partial<TownOptions> = {}) {
      await running.close();
      running = await open(new URL(url).port, more);
    },

    async close() {
      await running.close();
      await place.remove();
    },
  };
}

export type TestTown = Awaited<ReturnType<typeof startTestTown>>;
