import { defineConfig } from 'vite';

/** Bundles the project's own server code. Its dependencies stay in node_modules. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: ['@googlemaps/polyline-codec'] },
  build: {
    ssr: 'functions/cli/main.ts',
    outDir: 'dist/server',
    target: 'node20',
    // Flat, since the server finds the app by a path relative to its own files.
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
