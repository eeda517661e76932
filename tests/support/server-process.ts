import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { readNote } from '../../functions/cli/server-note';
import type { Role } from '../../src/domain/accounts/roles';
import { clientFor, signInAt } from './client';
import { newTownPlace } from './town-place';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** `FROM_SOURCE=1` runs the server without building it. */
const HEREABOUTS = process.env.FROM_SOURCE
  ? ['--import', 'tsx', 'functions/cli/main.ts']
  : ['dist/server/main.js'];

export function runCommand(args: string[], env: Record<string, string> = {}) {
  const options = { cwd: root, env: { ...process.env, ...env }, maxBuffer: 256 * 1024 * 1024 };
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [...HEREABOUTS, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? Number(error.code ?? 1) : 0, stdout, stderr }),
    );
  });
}

/** A town in a process of its own, run by the real command. It is empty until `start`. */
export async function newServer(settings: Record<string, string> = {}) {
  const place = await newTownPlace();
  const env = { PORT: '0', HOST: '127.0.0.1', TILE_URL: 'none', ...place.env, ...settings };
  const lines: string[] = [];
  let child: ChildProcess | undefined;
  let note = { url: '', operatorSecret: '' };

  async function kill(signal: NodeJS.Signals = 'SIGKILL') {
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill(signal);
    await once(child, 'close');
  }

  return {
    env,
    /** Everything that it has printed and logged. */
    lines,
    kill,
    get url() {
      return note.url;
    },
    get guest() {
      return clientFor(note.url);
    },
    get operator() {
      return clientFor(note.url, note.operatorSecret);
    },
    signIn: (role: Role = 'citizen', organisationId?: string) =>
      signInAt(note.url, note.operatorSecret, role, organisationId),
    command: (...args: string[]) => runCommand(args, env),

    /** A later start keeps the address of the first. */
    async start(...flags: string[]) {
      const started = spawn(process.execPath, [...HEREABOUTS, 'start', ...flags], {
        cwd: root,
        env: { ...process.env, ...env },
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      child = started;
      await new Promise<void>((resolve, reject) => {
        started.once('close', () => reject(new Error(`The server ended:\n${lines.join('\n')}`)));
        createInterface(started.stdout).on('line', (line) => {
          lines.push(line);
          if (line.startsWith('Hereabouts is serving')) resolve();
        });
      });
      note = (await readNote(env.DATA_DIR))!;
      env.PORT = new URL(note.url).port;
    },

    async remove() {
      await kill();
      await place.remove();
    },
  };
}

export type Server = Awaited<ReturnType<typeof newServer>>;
