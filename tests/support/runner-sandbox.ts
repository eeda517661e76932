import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { buildRunner } from '../../scripts/native/build-native';
import type { Position } from '../../src/domain/geo/position';

export async function buildRunnerScript(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'hereabouts-runner-'));
  try {
    await buildRunner(folder);
    return await readFile(join(folder, 'runner.js'), 'utf8');
  } finally {
    await rm(folder, { recursive: true });
  }
}

/**
 * Runs the built script as the plugin does: in a new context for each event, with the language
 * and the runner's own API, each as poor as on the poorer platform.
 */
export function runnerSandbox(script: string) {
  const sandbox = {
    store: new Map<string, string>(),
    /** `null` is no permission. */
    position: null as Position | null,
    positionReadCount: 0,
    hasSignal: true,
    hangs: false,
    clockErrorMs: 0,
    mayNotify: true,
    requests: [] as { url: string; method: string; headers: object; body?: string }[],
    scheduled: [] as { id: number; title: string; body: string; sound?: string }[],
    errors: [] as string[],
    dispatch,
    ask: async (event: string, input = {}) =>
      JSON.parse((await dispatch(event, { json: JSON.stringify(input) })).json),
  };

  const api = {
    console: { error: (text: string) => sandbox.errors.push(text) },
    // Only a network that hangs runs out the script's patience, however slow this machine is.
    setTimeout: (work) => setTimeout(work, sandbox.hangs ? 0 : 100_000),
    clearTimeout,
    async fetch(url: string, options) {
      sandbox.requests.push({ url, ...options });
      if (sandbox.hangs) await new Promise(() => undefined);
      if (!sandbox.hasSignal || !options.method) throw new Error('Unable to resolve host');
      const response = await fetch(url, options);
      if (!response.ok) throw new Error(url);
      return { ok: true, status: response.status, text: () => response.text() };
    },
    CapacitorKV: {
      get: (key: string) => (sandbox.store.has(key) ? { value: sandbox.store.get(key) } : null),
      set: (key: string, value: unknown) => void sandbox.store.set(key, String(value)),
    },
    CapacitorGeolocation: {
      getCurrentPosition() {
        sandbox.positionReadCount++;
        if (!sandbox.position) throw new Error('unauthorized');
        return { latitude: sandbox.position.lat, longitude: sandbox.position.lon, accuracy: 10 };
      },
    },
    CapacitorNotifications: {
      schedule(notifications) {
        if (!sandbox.mayNotify) throw new Error('permissionDenied');
        for (const { scheduleAt, ...each } of notifications) {
          if (!(scheduleAt.getTime() > Date.now() + sandbox.clockErrorMs - 60_000)) {
            throw new Error('notification schedule date is required');
          }
          sandbox.scheduled.push(each);
        }
      },
    },
  };

  function dispatch(event: string, details?: object): Promise<{ json: string }> {
    const listeners = new Map();
    const context = createContext({ ...api, addEventListener: listeners.set.bind(listeners) });
    runInContext(
      `delete globalThis.Intl;
       delete globalThis.WebAssembly;
       Date.now = ((now) => () => now() + ${sandbox.clockErrorMs})(Date.now);`,
      context,
    );
    runInContext(script, context);
    return new Promise((resolve, reject) => listeners.get(event)(resolve, reject, details));
  }

  return sandbox;
}

export type RunnerSandbox = ReturnType<typeof runnerSandbox>;
