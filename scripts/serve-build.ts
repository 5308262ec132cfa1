import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findBrowser } from './browser';

export const serveFolder = (outDir = 'dist') =>
  preview({ build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });

/** The production build on a free port, and a browser for it. */
export async function serveBuild() {
  const server = await serveFolder();
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  return {
    browser,
    address: server.resolvedUrls.local[0],
    newPage: (options) =>
      browser.newPage({
        viewport: { width: 1440, height: 900 },
        serviceWorkers: 'block',
        ...options,
      }),
    close: async () => {
      await browser.close();
      await server.close();
    },
  };
}
