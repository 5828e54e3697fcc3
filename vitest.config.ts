import { defineConfig } from 'vitest/config';

const STATEFUL = [
  'src/{cli,state}/**/*.test.ts',
  'src/models/**/kernel.test.ts',
  'src/**/{release-1,RichText}.test.{ts,tsx}',
];

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: {
    setupFiles: ['src/testing/setup.ts'],
    restoreMocks: true,
    testTimeout: 120_000,
    projects: [
      // Pure code is loaded and compiled once for all its test files.
      {
        extends: true,
        test: {
          name: 'pure',
          include: ['src/**/*.test.{ts,tsx}', 'scripts/*.test.js'],
          exclude: STATEFUL,
          isolate: false,
        },
      },
      // A file that changes a store, or mocks a module or a global, needs modules of its own.
      { extends: true, test: { name: 'stateful', include: STATEFUL } },
    ],
  },
});
