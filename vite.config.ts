import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { compileEarly, earlyScript } from './scripts/vite/early-start';
import { inlineIcons } from './scripts/vite/inline-icons';
import { installable } from './scripts/vite/installable';
import { precompressed } from './scripts/vite/precompressed';
import { splitIonic } from './scripts/vite/split-ionic';

export default defineConfig(({ mode }) => ({
  plugins: [
    react(),
    splitIonic(),
    inlineIcons(),
    // These speed up a download, and a native app's files are on the phone.
    mode !== 'native' && [compileEarly(), earlyScript(), installable(), precompressed()],
  ],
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
        `http://127.0.0.1:${process.env.PORT ?? 3000}`,
      ]),
    ),
  },
}));
