import { defineConfig } from 'vite';

// The library and the command, with all that they import, so that neither needs another package.
export default defineConfig({
  publicDir: false,
  build: {
    outDir: 'lib',
    target: 'es2023',
    minify: false,
    lib: {
      entry: { index: 'src/library/index.ts', command: 'src/command/index.ts' },
      formats: ['es'],
    },
  },
});
