/** What the npm scripts run. It needs only Node, so that each of them works on a fresh clone. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installChromium } from './chromium.js';
import { buildApp, buildServer, install, ROOT, run } from './steps.js';

const VITEST = 'node_modules/vitest/vitest.mjs';
const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';

const [command, ...args] = process.argv.slice(2);
const node = (...words) => run(process.execPath, words);

function build() {
  install();
  buildServer();
  buildApp();
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function namesIn(folder, ending) {
  const files = readdirSync(join(ROOT, folder)).filter((file) => file.endsWith(ending));
  return files.map((file) => file.slice(0, -ending.length)).join(', ');
}

const commands = {
  build,

  async cli() {
    install();
    buildServer();
    if (args[0] === 'start') buildApp();

    // In this process, so that a signal reaches the server; and where the person typed it.
    process.chdir(process.env.INIT_CWD ?? ROOT);
    process.argv.splice(2, 1);
    await import('../dist/server/main.js');
  },

  async test() {
    build();
    await installChromium();
    node(VITEST, 'run');
    node(PLAYWRIGHT, 'test');
  },

  async e2e() {
    const [name, ...flags] = args;
    const story = [`tests/${name}.spec.ts`, `tests/${name}/`].find((path) =>
      existsSync(join(ROOT, path)),
    );
    if (name && !story) fail(`There is no story "${name}". Try: ${namesIn('tests', '.spec.ts')}.`);

    build();
    await installChromium();
    node(PLAYWRIGHT, 'test', ...(story ? [story] : []), ...flags);
  },

  native() {
    install();
    node('--import', 'tsx', 'scripts/native/main.ts', ...args);
  },

  async bench() {
    const [name, ...flags] = args;
    if (!existsSync(join(ROOT, `bench/${name}.ts`))) {
      fail(`Name a benchmark: ${namesIn('bench', '.ts')}.`);
    }

    build();
    if (name === 'startup') await installChromium();
    node('--import', 'tsx', `bench/${name}.ts`, ...flags);
  },
};

await commands[command]();
