import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const TEAL = '#0b6660';

/** The manifest, and the Workbox service worker with its list of files. */
export function installable(): Plugin[] {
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
