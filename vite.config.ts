import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let dist/ work from any sub-path.
  base: './',
  plugins: [react()],
  // three.js is one large chunk, loaded after the first chart.
  build: { chunkSizeWarningLimit: 1000, assetsInlineLimit: 0 },
  test: { include: ['src/**/*.test.js'], setupFiles: ['src/testing/setup.js'], testTimeout: 30000 },
});
