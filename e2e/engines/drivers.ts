import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { programOnPath } from '../../scripts/browser';

// Playwright drives only its own builds of these two, so each has a small driver of the same shape.

const WINDOW = { width: 1440, height: 900 };

/** Neither has WebGL without a screen. */
async function startScreen() {
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1600x1100x24', '-nolisten', 'tcp'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [number] = await once(server.stdout, 'data');
  return {
    env: { ...process.env, DISPLAY: `:${String(number).trim()}` },
    stop: () => server.kill(),
  };
}

async function startFirefox(env) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: programOnPath('firefox-esr'),
    headless: false,
    env,
    defaultViewport: WINDOW,
    extraPrefsFirefox: { 'webgl.force-enabled': true },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (run, ...given) => page.evaluate(run, ...given),
    async drag(from, to) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 4 });
      await page.mouse.up();
    },
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

const miniBrowser = () =>
  existsSync('/usr/lib') &&
  readdirSync('/usr/lib')
    .flatMap((folder) =>
      ['4.1', '4.0'].map((api) => join('/usr/lib', folder, `webkit2gtk-${api}/MiniBrowser`)),
    )
    .find(existsSync);

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function startWebKit(env) {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env,
    stdio: 'ignore',
  });
  const send = async (method, path, body) => {
    const reply = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  await expect(() => send('GET', '/status')).toPass({ timeout: 20_000 });
  const options = { binary: miniBrowser(), args: ['--automation'] };
  const { sessionId } = await send('POST', '/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
  });
  const ask = (method, path, body) => send(method, `/session/${sessionId}${path}`, body);
  await ask('POST', '/window/rect', WINDOW);
  const moveTo = ({ x, y }, duration) => ({
    type: 'pointerMove',
    x: Math.round(x),
    y: Math.round(y),
    duration,
  });
  return {
    goto: (url) => ask('POST', '/url', { url }),
    evaluate: (run, ...args) =>
      ask('POST', '/execute/sync', { script: `return (${run})(...arguments)`, args }),
    drag: (from, to) =>
      ask('POST', '/actions', {
        actions: [
          {
            type: 'pointer',
            id: 'mouse',
            actions: [
              moveTo(from, 0),
              { type: 'pointerDown', button: 0 },
              moveTo(to, 100),
              { type: 'pointerUp', button: 0 },
            ],
          },
        ],
      }),
    screenshot: async () => Buffer.from(await ask('GET', '/screenshot'), 'base64'),
    close: () => ask('DELETE', '').finally(() => driver.kill()),
  };
}

const onScreen = (start) => async (run) => {
  const screen = await startScreen();
  try {
    const browser = await start(screen.env);
    await run(browser).finally(browser.close);
  } finally {
    screen.stop();
  }
};

export const ENGINES = [
  {
    name: 'Firefox',
    packages: 'firefox-esr and xvfb',
    isInstalled: Boolean(programOnPath('Xvfb') && programOnPath('firefox-esr')),
    withBrowser: onScreen(startFirefox),
  },
  {
    name: 'WebKit',
    packages: 'webkit2gtk-driver and xvfb',
    isInstalled: Boolean(
      programOnPath('Xvfb') && programOnPath('WebKitWebDriver') && miniBrowser(),
    ),
    withBrowser: onScreen(startWebKit),
  },
];
