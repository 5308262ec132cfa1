import gifenc from 'gifenc';
import { PNG } from 'pngjs';
import { App } from '../e2e/app';

const { applyPalette, GIFEncoder, quantize } = gifenc;

const FRAMES = 32;
const SWING_PIXELS = 22;
const UNCHANGED = 255;

/** A GIF of the starting example, with the inductor's slider dragged to and fro. */
export async function sliderAnimation(newPage, address) {
  const page = await newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 0.8 });
  const app = new App(page);
  await app.open(address);
  await app.waitForWebGl();
  const slider = app.slider('Series inductor inductance');
  const box = await slider.boundingBox();
  const x = box.x + 7.5 + (box.width - 15) * (await slider.evaluate((own) => own.value / own.max));
  const y = box.y + box.height / 2;
  await page.mouse.move(x, y);
  await page.mouse.down();

  const gif = GIFEncoder();
  let palette;
  let last;
  for (let frame = 0; frame < FRAMES; frame++) {
    await page.mouse.move(x + SWING_PIXELS * Math.sin((2 * Math.PI * frame) / FRAMES), y);
    await app.settled();
    const { data, width, height } = PNG.sync.read(await page.screenshot());
    const rgba = new Uint8Array(data);
    palette ??= quantize(rgba, UNCHANGED);
    const pixels = applyPalette(rgba, palette);
    const before = last;
    gif.writeFrame(
      pixels.map((colour, k) => (colour === before?.[k] ? UNCHANGED : colour)),
      width,
      height,
      {
        palette: before ? undefined : palette,
        delay: 110,
        transparent: true,
        transparentIndex: UNCHANGED,
        dispose: 1,
      },
    );
    last = pixels;
  }
  gif.finish();
  await page.close();
  return gif.bytes();
}
