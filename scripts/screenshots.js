import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findBrowser } from './browser.js';

const PICTURES = { overview: '' };

const server = await preview({ preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch({ executablePath: await findBrowser() });
for (const [name, link] of Object.entries(PICTURES)) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(server.resolvedUrls.local[0] + link, { waitUntil: 'networkidle' });
  await page.locator('.sphere canvas').waitFor();
  await page.waitForTimeout(500);
  await page.screenshot({ path: `docs/images/${name}.png` });
  await page.close();
}
await browser.close();
await server.close();
