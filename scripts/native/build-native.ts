import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'vite';
import type { NativeBuild } from '../../src/device/native/native-build';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** The web app as the native apps carry it, with the runner's script beside it. */
export async function buildNative(town: NativeBuild, outDir: string): Promise<void> {
  const { server, appId, hasFirebase } = town;
  await build({
    root,
    mode: 'native',
    logLevel: 'error',
    define: { 'import.meta.env.TOWN': JSON.stringify({ server, appId, hasFirebase }) },
    plugins: [withoutPreload()],
    build: { outDir, emptyOutDir: true },
  });
  await buildRunner(outDir);
}

/** One plain script: the runner has no modules. */
export async function buildRunner(outDir: string): Promise<void> {
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir,
      emptyOutDir: false,
      target: ['es2020', 'safari15'],
      lib: {
        entry: 'src/runner/runner.ts',
        name: 'runner',
        formats: ['iife'],
        fileName: () => 'runner.js',
      },
    },
  });
}

/** The page's head start on the server's data would ask the phone for it. */
function withoutPreload(): Plugin {
  return {
    name: 'without-preload',
    transformIndexHtml: (html) => html.replace(/ *<link rel="preload" href="\/api\/.*\n/g, ''),
  };
}
