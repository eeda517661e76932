import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { build, defineConfig, type Plugin, type Rolldown } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const TEAL = '#0b6660';

export default defineConfig({
  plugins: [react(), splitIonic(), compileEarly(), earlyScript(), installable(), precompressed()],
  build: {
    outDir: 'dist/app',
    target: ['es2022', 'safari16'],
    reportCompressedSize: false,
    // The HEIC decoder is one chunk of 2 MB, which runs only when a HEIC arrives.
    chunkSizeWarningLimit: 2_200,
    rolldownOptions: {
      treeshake: {
        // Ionic React is one module. Unless these count as pure, its tabs and router come along.
        manualPureFunctions: ['createForwardRef', 'createReactComponent', 'React.createContext'],
        moduleSideEffects: [{ test: /(@ionic\/core|ionicons)\/components\//, sideEffects: false }],
      },
    },
  },
  server: {
    proxy: Object.fromEntries(
      ['/api', '/sync', '/media'].map((path) => [
        path,
        `http://127.0.0.1:${process.env.PORT ?? 8080}`,
      ]),
    ),
  },
});

/**
 * Ionic React wraps all its components in one module, so one that only a late screen uses would be
 * in the first chunk. This gives each wrapper a module of its own, and lets unused classes go.
 */
function splitIonic(): Plugin {
  const WRAPPER = /^const (Ion\w+) = \/\*@__PURE__\*\/ createComponent\(\{$[^]*?^\}\);$/gm;
  const CLASS = /^class (\w+) extends React\.[^]*?^\}$/gm;
  const wrappers = new Map<string, string>();
  return {
    name: 'split-ionic',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\.wrapper\.js$/ },
      handler: (id) => (wrappers.has(id) ? { id, moduleSideEffects: false } : null),
    },
    load: { filter: { id: /\.wrapper\.js$/ }, handler: (id) => wrappers.get(id) },
    transform: {
      filter: { id: /@ionic\/react\/dist\/index\.js$/ },
      handler(code, id) {
        const imports = code.match(/^import .*$/gm) ?? [];
        const split = code.replace(WRAPPER, (wrapper, name: string) => {
          const needed = imports.filter(
            (line) => line.includes(` ${name} as `) || /'(react|@stencil.*)'/.test(line),
          );
          wrappers.set(`${id}.${name}.wrapper.js`, `${needed.join('\n')}\nexport ${wrapper}`);
          return `import { ${name} } from ${JSON.stringify(`${id}.${name}.wrapper.js`)};`;
        });
        return { code: split.replace(CLASS, 'const $1 = /*@__PURE__*/ (() => $&)();'), map: null };
      },
    },
  };
}

/** With this first line, Chromium compiles the first chunk while it downloads, not as it runs. */
function compileEarly(): Plugin {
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
function earlyScript(): Plugin {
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

function installable(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/app/service-worker',
    filename: 'sw.ts',
    injectRegister: false,
    injectManifest: {
      globPatterns: ['**/*.{html,js,css,svg,png}'],
      maximumFileSizeToCacheInBytes: 4_000_000,
      rollupFormat: 'iife',
    },
    includeManifestIcons: false,
    manifest: {
      id: '/',
      name: 'Hereabouts',
      short_name: 'Hereabouts',
      description: 'Report a problem in your town, even with no signal, and see it fixed.',
      start_url: '/',
      display: 'standalone',
      theme_color: TEAL,
      background_color: '#ffffff',
      icons: [
        { src: '/icons/icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: '/icons/icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: '/icons/maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
      shortcuts: [{ name: 'Report a problem', url: '/report' }],
    },
  });
}

/** Writes `.br` and `.gz` beside each text file, so that the server compresses none per request. */
export function precompressed(): Plugin {
  let folder = '';
  return {
    name: 'precompressed',
    apply: 'build',
    enforce: 'post',
    configResolved(config) {
      folder = resolve(config.root, config.build.outDir);
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      async handler(error) {
        if (error) return;
        const names = await readdir(folder, { recursive: true });
        const texts = names.filter((name) => /\.(html|js|css|svg|webmanifest)$/.test(name));
        await Promise.all(texts.map((name) => compress(join(folder, name))));
      },
    },
  };
}

async function compress(path: string): Promise<void> {
  const bytes = await readFile(path);
  // The best quality takes many seconds on the HEIC decoder, which nobody waits for.
  const params = { [constants.BROTLI_PARAM_QUALITY]: bytes.length > 1_500_000 ? 6 : 11 };
  await writeFile(`${path}.br`, await promisify(brotliCompress)(bytes, { params }));
  await writeFile(`${path}.gz`, await promisify(gzip)(bytes, { level: 9 }));
}
