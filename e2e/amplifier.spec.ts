import { readFileSync } from 'node:fs';
import { differences } from '../src/testing/compare';
import { NO_REAL_FILES, REAL } from '../src/testing/samples';
import { expect, expectNear, expectSoundPage, referenceCases, test } from './app';

const group = (page, name) => page.getByRole('group', { name, exact: true });

test('the noise cases give their results through the page', async ({ app }) => {
  for (const { link, expected } of referenceCases('noise.json')) {
    await app.open(`${link}&panel=noise&layers=stability,noise,available-gain,operating-gain`);
    expect(differences(await app.results(), expected, 1e-6), link).toEqual([]);
    await expect(group(app.page, 'Gain')).toBeVisible();
    await expectSoundPage(app.page);
  }
});

test('a transistor’s file shows its own noise parameters', async ({ app, page }) => {
  test.skip(Boolean(NO_REAL_FILES), NO_REAL_FILES);
  const text = readFileSync(new URL('nxp-bfu520-noise.s2p', REAL), 'utf8');
  const rows = text
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter((row) => row.length === 5 && row.every(Number.isFinite));
  expect(rows).toHaveLength(37);
  await app.open();
  await app.openFile('bfu520.s2p', text);
  await app.tab('Noise and gain').click();
  const shown = async (term) =>
    (await app.fact(group(page, 'Noise'), term).textContent())
      .replace('−', '-')
      .match(/-?[\d.]+/g)
      .map(Number);
  for (const [megahertz, nfMin, size, angle, rn] of rows.filter((_, k) => k % 6 === 0)) {
    await app.type('Frequency', `${megahertz} MHz`);
    expect((await shown('NFmin'))[0]).toBeCloseTo(nfMin, 4);
    expect((await shown('Rₙ'))[0]).toBeCloseTo(50 * rn, 3);
    const [shownSize, shownAngle] = await shown('Γopt');
    expect(shownSize).toBeCloseTo(size, 3);
    expect(Math.abs(shownAngle - angle)).toBeLessThan(0.051);
  }
  await expect(page.getByText(/potentially unstable .* at 400 MHz/)).toBeVisible();
});

test('an attenuator’s noise point is inside the sphere, and the source can be dragged', async ({
  app,
  page,
}) => {
  await app.open('#v=1&load=20&e=attenuator:db=3&panel=noise');
  await app.waitForWebGl();
  const { pixel } = await app.spherePicture();
  expectNear(await app.placeOf(app.sphere, 'noise'), pixel(0.124112 / 0.373519, 0), 1.5);
  await expect(app.fact(app.matrix, 'Noise P')).toHaveText('(0.1241, 0.0000, 0.0000, 0.3735)');
  const frame = await app.gammaFrame();
  await app.drag(frame.pixel([0, 0]), frame.pixel([0.5, 0]));
  expect(parseFloat(await app.field('Source impedance').inputValue())).toBeCloseTo(150, -1);
  await expect(app.fact(group(page, 'Noise'), 'Noise figure')).not.toHaveText('3.000 dB');
});

test('the conjugate match is shown, used only when asked, or said not to exist', async ({
  app,
  page,
}) => {
  await app.open();
  await app.choose('Examples', 'Stabilised transistor');
  const link = await app.hash();
  await app.button('Find conjugate match').click();
  await expect(page.getByText(/A source of .* Ω and a load of .* Ω match/)).toBeVisible();
  expect(await app.hash()).toBe(link);
  await app.button('Use both').click();
  const gain = group(page, 'Gain');
  await expect(app.fact(gain, 'Transducer')).toHaveText(
    await app.fact(gain, 'Max. available').textContent(),
  );
  await app.type('Series resistor resistance', '0');
  await app.button('Find conjugate match').click();
  await expect(app.alert).toContainText('potentially unstable');
});

test('the Amplifier tab’s choice is the job’s aim, and a goal on the output gets its plot', async ({
  app,
  page,
}) => {
  await app.open(
    '#v=1&f=4G&space=bench&e=s:s11=0.6@-60,s21=1.9@81,s12=0.05@26,s22=0.5@-60,nfmin=1.6,gopt=0.62@100,rn=20',
  );
  await app.button('Match…').click();
  await app.tab('Amplifier').click();
  await page.getByText('Least noise', { exact: true }).click();
  const question = page.getByRole('region', { name: 'What must it do?' });
  await expect(question).toContainText('least noise at 4 GHz');
  await app.question('What must it do?');
  await expect(app.button('Reject the harmonics')).toBeHidden();
  await app.choose('Add goal', '|S₂₂|');
  await expect(group(page, 'Goal 1')).toContainText('Missed by 3.98 dB');
  await expect(page.locator('[data-mark=goal-1]')).toBeAttached();
  await app.button('Apply').first().click();
  await expect(page.getByText('The goal is met')).toBeVisible();
});

test('with goals on both matches, the plots keep the stability, and a change to them gives a sound link', async ({
  app,
  page,
}) => {
  await app.open(
    '#v=1&f=1G&space=bench&e=s:s11=0.5,s21=4,s12=0.01,s22=0.5&goal=vswr:max:2:1G:1G&goal=s22:max:-9:1G:1G',
  );
  const choices = page.getByRole('combobox', { name: /^Quantity of plot/ });
  await expect(choices.nth(2)).toHaveValue('k');
  await choices.nth(1).selectOption('s22');
  await expect.poll(app.hash).toContain('plots=gain,s22,k,vswr');
  await page.reload();
  await expect(choices).toHaveCount(4);
  await expect(app.alert).toBeHidden();
});
