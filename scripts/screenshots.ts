import { readFileSync, writeFileSync } from 'node:fs';
import { JOBS } from '../src/link/examples';
import { simulatorScript } from '../src/testing/simulators';
import { sliderAnimation } from './animation';
import { serveBuild } from './serve-build';

const exampleLink = (docs, words) =>
  new RegExp(`\\[${words}\\]\\((#[^)]*)\\)`).exec(readFileSync(`docs/${docs}.md`, 'utf8'))[1];

/** An antenna of 22 Ω that resonates near 14.2 MHz, on a simulated NanoVNA. */
const LIVE_ANTENNA = `${simulatorScript('shell')}
  bench.noise = 0.002;
  bench.gamma = (f) => {
    const x = 330 * (f / 14.2e6 - 14.2e6 / f);
    return [22 ** 2 + x * x - 2500, 100 * x].map((part) => part / (72 ** 2 + x * x));
  };`;

const PICTURES = {
  overview: { link: '' },
  bench: { link: JOBS[0].link },
  'load-map': { link: exampleLink('load-map', "a tuner's map") },
  tuner: { link: exampleLink('tuner', 'a T tuner with a doublet') },
  power: { link: exampleLink('power', 'the whole job') },
  matching: {
    link: exampleLink('matching', 'this model'),
    press: ['Match…', 'Over a band', 'Find networks'],
    until: 'Apply',
  },
  analyser: {
    link: '#v=1&f=14.175M&sweep=13M:15.5M:101&band=14M:14.35M&e=shunt-c:c=253p&e=series-l:l=290n&space=bench',
    script: LIVE_ANTENNA,
    press: ['Analyser…', 'Connect'],
    until: 'Time domain',
  },
  amplifier: { link: exampleLink('amplifiers', 'Compare noise with gain') },
};

const { address, newPage, close } = await serveBuild();
for (const [name, { link, script, press = [], until }] of Object.entries(PICTURES)) {
  const page = await newPage();
  if (script) await page.addInitScript(script);
  await page.goto(address + link, { waitUntil: 'networkidle' });
  await page.locator('.sphere canvas, .headline').waitFor();
  for (const name of press) await page.locator('button:visible', { hasText: name }).click();
  if (until) await page.getByRole('button', { name: until }).first().waitFor();
  await page.waitForTimeout(1500);
  // The app ships these, and WebP is a quarter of the size.
  const cdp = await page.context().newCDPSession(page);
  const { data } = await cdp.send('Page.captureScreenshot', { format: 'webp', quality: 82 });
  writeFileSync(`docs/images/${name}.webp`, data, 'base64');
  await page.close();
}

writeFileSync('docs/images/slider.gif', await sliderAnimation(newPage, address));

// Installing the app takes bitmap icons.
for (const size of [192, 512]) {
  const page = await newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<body style="margin:12%;background:#fcfcfd">${readFileSync('public/icon.svg', 'utf8')}`,
  );
  await page.screenshot({ path: `public/icon-${size}.png` });
}
await close();
