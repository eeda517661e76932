import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { build } from 'vite';
import { precompressed } from '../../scripts/vite/precompressed';

/** With Vite's own settings, and compressed as the app is. */
export async function buildBaseline(outDir: string): Promise<void> {
  await build({
    root: fileURLToPath(new URL('baseline', import.meta.url)),
    configFile: false,
    logLevel: 'error',
    plugins: [react(), precompressed()],
    build: { outDir, emptyOutDir: true },
  });
}
