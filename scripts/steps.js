/** Brings a checkout up to date. Each step is skipped while its inputs are unchanged. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const VITE = 'node_modules/vite/bin/vite.js';
const LOCK = 'package-lock.json';

/** Runs a program in the checkout, and ends this one with its status where it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`${command} could not be run: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** For steps on the way: standard output belongs to the command that was asked for. */
export function runAside(command, args, options = {}) {
  run(command, args, { stdio: ['ignore', 2, 2], ...options });
}

export function install() {
  if (isInstalled()) return;

  console.error('Installing dependencies...');
  // Every native module ships its binary, so no install script needs to run. The other flags undo
  // what an outer `npm install --global` or `npm pack --dry-run` passes down.
  const flags = ['--include=dev', '--global=false', '--dry-run=false', '--prefix=.'];
  runAside('npm', ['ci', '--ignore-scripts', '--loglevel=error', ...flags], {
    shell: process.platform === 'win32',
  });
}

function isInstalled() {
  const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
  const { dependencies, devDependencies } = readJson('package.json');
  const { packages } = readJson(LOCK);

  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    const locked = packages[`node_modules/${name}`]?.version;
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === locked;
  });
}

export function buildServer() {
  const inputs = [LOCK, 'package.json', 'vite.server.config.ts', 'functions', 'src', 'couchdb'];
  step('dist/server/.built', inputs, () => vite('--config', 'vite.server.config.ts'));
}

export function buildApp() {
  const inputs = [LOCK, 'vite.config.ts', 'scripts/vite', 'index.html', 'public', 'src'];
  step('dist/.app-built', inputs, () => {
    console.error('Building the app...');
    vite();
  });
}

function vite(...args) {
  const env = { ...process.env, NODE_ENV: 'production' };
  runAside(process.execPath, [VITE, 'build', '--logLevel', 'error', ...args], { env });
}

function step(stampPath, inputs, work) {
  const stamp = join(ROOT, stampPath);
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn))
    hash.update(file).update(readFileSync(join(ROOT, file)));

  const fingerprint = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;
  work();
  writeFileSync(stamp, fingerprint);
}

function filesIn(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats && !/\.test\.tsx?$/.test(path) ? [path] : [];
  return readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}
