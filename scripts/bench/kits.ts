import { range } from 'd3-array';
import { strToU8, zipSync } from 'fflate';
import {
  coilOhms,
  madeUpKit,
  NO_SHARED_KITS,
  partText,
  sharedKitFiles,
} from '../../src/testing/kits';

const zipOf = (files) => ({
  name: 'kit.zip',
  mimeType: 'application/zip',
  buffer: Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, text]) => [name, strToU8(String(text))]),
      ),
    ),
  ),
});

/** The reference cases' own parts, where they are at hand. */
export const usualKit = () => zipOf(NO_SHARED_KITS ? madeUpKit() : sharedKitFiles());

/** With as many points a file as makers give. */
export const largeKit = () =>
  zipOf(
    Object.fromEntries(
      range(2000).map((k) => [`L${k}.s2p`, partText(coilOhms(1e-9 * 1.002 ** k), { points: 401 })]),
    ),
  );

/** It returns the seconds until the kit is in use. */
export async function openKit(page, zip) {
  await page.locator('input[type=file]').setInputFiles(zip);
  await page.getByText('Match now chooses from').waitFor({ timeout: 60_000 });
  return page.evaluate(() => (performance.now() - window.probe.inputAt) / 1000);
}
