import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';
import { lateScripts } from './scripts/late-scripts.ts';

// `data:` is for the picture that the PNG export draws from.
const POLICY =
  "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'none'";

/** In the page itself, since a static host may send no headers. The dev server needs inline code. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Smith Sphere',
    short_name: 'Smith Sphere',
    description: 'A Smith chart that shows what a two-port does to every impedance.',
    theme_color: '#fcfcfd',
    background_color: '#fcfcfd',
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
    })),
  },
  workbox: {
    globPatterns: ['**/*.{js,css,html,svg,woff2,webp}'],
    clientsClaim: true,
    maximumFileSizeToCacheInBytes: 4e6,
    inlineWorkboxRuntime: true,
    // Other pages may live under the same path, and are not ours to answer.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
  },
});

export default defineConfig({
  // Relative addresses let dist/ work from any sub-path.
  base: './',
  plugins: [react(), contentSecurityPolicy, lateScripts(), offline],
  // Not the port of the built app, whose service worker would answer in the dev server's place.
  server: { port: 5273 },
  // three.js is one large chunk, loaded after the first chart.
  build: {
    chunkSizeWarningLimit: 1000,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
  test: {
    setupFiles: ['src/testing/setup.ts'],
    testTimeout: 30000,
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // A process for each file doubles the time, and only the store's tests leave anything behind.
    projects: [
      {
        extends: true,
        test: {
          name: 'pure',
          include: ['src/**/*.test.ts'],
          exclude: ['src/state/**'],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'state', include: ['src/state/**/*.test.ts'] } },
    ],
  },
});
