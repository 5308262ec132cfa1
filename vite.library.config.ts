import { defineConfig } from 'vite';

// The library, or with `--mode command` the command. Each holds all that it imports, so that neither
// needs another package. The command is a script, since Node 20 cannot cache a module's code.
export default defineConfig(({ mode }) => ({
  publicDir: false,
  resolve: {
    alias:
      mode === 'command' ? [{ find: /^fflate$/, replacement: '/scripts/late-fflate.cjs' }] : [],
  },
  build: {
    outDir: 'lib',
    emptyOutDir: mode !== 'command',
    target: 'es2023',
    // V8 can then take a module's constants as constants in the search's loops.
    rolldownOptions: { output: { topLevelVar: false } },
    // The command reads its source at every start.
    minify: mode === 'command',
    lib:
      mode === 'command'
        ? { entry: 'src/command/index.ts', formats: ['cjs'], fileName: 'command' }
        : { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
  },
}));
