import { readFileSync } from 'node:fs';
import { JOBS } from '../src/link/examples';
import { serveBuild } from './serve-build';

const exampleLink = (docs, words) =>
  new RegExp(`\\[${words}\\]\\(http://[^#]*(#[^)]*)\\)`).exec(
    readFileSync(`docs/${docs}.md`, 'utf8'),
  )[1];

const PICTURES = {
  overview: { link: '' },
  bench: { link: JOBS[0].link },
  'load-map': { link: exampleLink('load-map', "Here is a tuner's") },
  power: { link: exampleLink('power', 'the whole job') },
  matching: {
    link: exampleLink('matching', 'so far'),
    press: ['Match…', 'Over a band', 'Find networks'],
  },
  amplifier: { link: exampleLink('amplifiers', 'Compare noise with gain') },
};

const { address, newPage, close } = await serveBuild();
for (const [name, { link, press = [] }] of Object.entries(PICTURES)) {
  const page = await newPage();
  await page.goto(address + link, { waitUntil: 'networkidle' });
  await page.locator('.sphere canvas, .headline').waitFor();
  for (const name of press) await page.locator('button', { hasText: name }).click();
  if (press.length > 0) await page.getByRole('button', { name: 'Apply' }).first().waitFor();
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/images/${name}.png` });
  await page.close();
}

// Installing the app takes bitmap icons.
for (const size of [192, 512]) {
  const page = await newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<body style="margin:12%;background:#fcfcfd">${readFileSync('public/icon.svg', 'utf8')}`,
  );
  await page.screenshot({ path: `public/icon-${size}.png` });
}
await close();
