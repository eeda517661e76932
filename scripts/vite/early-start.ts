import { join } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';

/** With this first line, Chromium compiles the first chunk while it downloads, not as it runs. */
export function compileEarly(): Plugin {
  return {
    name: 'compile-early',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type !== 'chunk' || !file.isEntry) continue;
          file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
        }
      },
    },
  };
}

/** Builds src/app/early.ts on its own, so that it runs while the bundle is still downloading. */
export function earlyScript(): Plugin {
  const name = 'early.js';
  let root = '';
  return {
    name: 'early-script',
    apply: 'build',
    configResolved: (config) => void (root = config.root),
    async buildStart() {
      const entry = join(root, 'src/app/early.ts');
      const [{ output }] = (await build({
        configFile: false,
        logLevel: 'warn',
        build: { write: false, lib: { entry, name: 'early', formats: ['iife'] } },
      })) as [Rolldown.RolldownOutput];
      this.emitFile({ type: 'asset', name, source: output[0].code });
    },
    transformIndexHtml(_html, { bundle = {} }) {
      const file = Object.values(bundle).find((each) => each.name === name);
      const attrs = { async: true, fetchpriority: 'high', src: `/${file?.fileName}` };
      return [{ tag: 'script', attrs, injectTo: 'head' }];
    },
  };
}
