import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const TEAL = '#0b6463';

export default defineConfig({
  plugins: [react(), installable(), precompressed()],
  build: {
    outDir: 'dist/app',
    target: ['es2022', 'safari16'],
    reportCompressedSize: false,
    // The HEIC decoder is one chunk of 2 MB, which runs only when a HEIC arrives.
    chunkSizeWarningLimit: 2_200,
    rolldownOptions: {
      treeshake: {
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
    configResolved({ root, build }) {
      folder = resolve(root, build.outDir);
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
