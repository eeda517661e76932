import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,functions}/**/*.test.{ts,tsx}', 'tests/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
  },
});
