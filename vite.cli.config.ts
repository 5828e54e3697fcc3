import { defineConfig } from 'vite';

// The command is bundled with its libraries, so the installed package has no dependencies.
export default defineConfig({
  cacheDir: '.cache/vite',
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    license: { fileName: 'licenses.md' },
    rolldownOptions: { input: { 'glulam-layup': 'src/cli/main.ts' } },
  },
});
