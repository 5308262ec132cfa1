import { onePortText, seriesRlc } from '../src/testing/samples';
import { expect, expectNear, test } from './app';

test.use({ hasWebGl: false });

const ANTENNA = onePortText(seriesRlc(18, 2e-6, 55e-12), 13e6, 15e6, 201);
const vswr = async (app) => Number(await app.fact(app.readouts, 'VSWR').textContent());

test('from a dropped file to E24 parts in four clicks', async ({ app, page }) => {
  await app.open('#v=1');
  await app.drop('whip.s1p', ANTENNA);
  await expect(page.getByText('201 points')).toBeVisible();
  expect(await vswr(app)).toBeGreaterThan(3);
  await app.button('Match…').click();
  const { pixel } = await app.gammaFrame();
  expectNear(await app.placeOf(app.plane, 'preview-end'), pixel([0, 0]));
  await app.button('Apply').first().click();
  await app.button('Choose real parts…').click();
  await app.button('Snap to E24').click();
  await app.button('Apply').click();
  expect(await vswr(app)).toBeLessThan(1.5);
  const digits = [...(await app.hash()).matchAll(/e=\w+-[lc]:[lc]=([\d.]+)/g)].map(([, value]) =>
    Number(value).toExponential(3).slice(0, 5),
  );
  expect(digits).toHaveLength(2);
  for (const value of digits)
    expect(value).toMatch(
      /^(1\.[0123568]|2\.[0247]|3\.[0369]|4\.[37]|5\.[16]|6\.[28]|7\.5|8\.2|9\.1)00$/,
    );

  await app.type('Tolerance of all unlocked parts', '5');
  await expect(app.fact(page.getByRole('dialog'), 'Yield')).toContainText('of 1,000 builds');
  await expect(app.mark(app.plane, 'spread')).toBeVisible();
  await expect(page.locator('[data-mark=envelope]')).toBeVisible();
  expect((await app.hash()).match(/tol=5/g)).toHaveLength(2);
  await app.button('Copy parts list').click();
  expect(await app.clipboard()).toMatch(/^No\.\tPart.*\n1\t.*\t5%\t1\n2\t/);
  expect(String(await app.exported('SPICE'))).toContain('.subckt smith_sphere in out');
});

test('Apply goes outside the repeat, as one undo step', async ({ app }) => {
  await app.open('#v=1&load=20&repeat=4&e=line:deg=10,z0=75');
  const before = await app.hash();
  await app.button('Match…').click();
  await app.button('Apply').last().click();
  await expect(app.fact(app.readouts, 'Z')).toHaveText('50.00 + j0.00 Ω');
  await app.button('Match…').click();
  await expect(app.page.getByRole('dialog')).toContainText(/replaces the \d parts? that Match/);
  await app.button('Undo').click();
  expect(await app.hash()).toBe(before);
});

test('the optimiser improves the band, and can be cancelled', async ({ app, page }) => {
  await app.open('#v=1&space=bench');
  await app.openFile('whip.s1p', ANTENNA);
  await app.button('Match…').click();
  await app.button('Apply').first().click();
  await app.button('Optimise over a band…').click();
  await app.question('What must it do?');
  await app.button('Type one').click();
  await app.type('Band start', '13.2 MHz');
  const unchanged = await app.hash();
  await app.button('Optimise').click();
  const cells = page.getByRole('row', { name: /^Worst loss/ }).getByRole('cell');
  await cells.first().waitFor();
  const [before, after] = (await cells.allTextContents()).map(parseFloat);
  expect(after).toBeLessThan(0.9 * before);
  expect(await app.hash()).toBe(unchanged);
  await app.button('Apply').click();
  await expect(page.getByRole('region', { name: 'Headline figures' })).toContainText(
    `≤ ${after.toFixed(2)} dB`,
  );

  await app.open(`#v=1&load=10${'&e=line:deg=20,z0=70&e=shunt-c:c=1p'.repeat(30)}&band=900M:1.1G`);
  const link = await app.hash();
  await app.button('Optimise').click();
  await app.button('Cancel').click();
  await expect(page.getByText('Cancelled')).toBeVisible();
  expect(await app.hash()).toBe(link);
});

test('dragging the ends of two paths, then the keys, make an exact match', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=100M&load=10&e=shunt-c:c=10p&e=series-l:l=10n');
  const { pixel } = await app.gammaFrame();
  // 10 + j20 Ω lies on g = 1, at Γ = −0.5 + j0.5.
  await app.drag(await app.placeOf(app.plane, 'joint-1'), pixel([-0.49, 0.51]));
  await expect(app.field('Series inductor inductance')).toHaveValue('31.831 nH');
  await app.drag(await app.placeOf(app.plane, 'input'), pixel([0, 0.012]));
  await expect(app.fact(app.readouts, 'Z')).toHaveText('50.00 + j0.00 Ω');
  await app.mark(app.plane, 'input').focus();
  await page.keyboard.press('ArrowUp');
  expect(await vswr(app)).toBeGreaterThan(1.02);
  await page.keyboard.press('ArrowDown');
  await expect(app.fact(app.readouts, 'Z')).toHaveText('50.00 + j0.00 Ω');
  const joint = await app.placeOf(app.sphere, 'joint-1');
  await app.drag(joint, { x: joint.x - 5, y: joint.y + 15 });
  await expect(app.field('Series inductor inductance')).not.toHaveValue('31.831 nH');
});

test('a bare number that lands absurdly far is spelled out, and can be put right', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=2.44G&load=20&e=series-l:l=1n&band=2.41G:2.48G');
  await app.button('Match…').click();
  await app.question('What must it do?');
  await app.type('Band start', '2400');
  await expect(page.getByText('“2400” was read as 2.4 THz.')).toBeVisible();
  await app.button('Make it 2.4 GHz').click();
  expect(await app.hash()).toContain('band=2.4G:2.48G');
});

test('a typed target and the parts’ Q are in the link, and Apply keeps them', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=14M&load=10-80j&ql=50');
  await app.button('Match…').click();
  await app.question('What must it do?');
  await page.getByText('Match to another impedance').click();
  await app.type('Target impedance', '75+10j');
  expect(await app.hash()).toContain('target=75+10j&ql=50');
  await app.button('Apply').first().click();
  await expect(app.fact(app.readouts, 'Z')).toHaveText('75.00 + j10.00 Ω');
  expect(await app.hash()).toMatch(/-l:l=[^&]+,q=50/);
});

test('the optimiser leaves a feeder alone, and says what it changed', async ({ app, page }) => {
  await app.open('#v=1&f=7.1M&load=30-40j&e=shunt-c:c=200p&e=series-l:l=1u&e=line:len=20,vf=0.66');
  await app.button('Match…').click();
  await app.tab('Optimise').click();
  await expect(page.getByText('it looks like a feeder')).toBeVisible();
  await app.button('Optimise').click();
  await expect(page.getByRole('row', { name: /^Series inductor 1 µH / })).toBeVisible();
  await app.button('Apply').click();
  expect(await app.hash()).toContain('line:len=20,');
});

test('the best network over two bands is found, previewed and applied', async ({ app, page }) => {
  // The first search gets no answer once it has a network, so that the search is still on when it is stopped.
  await page.route('**/ladders.worker-*', async (route) => {
    const deaf = `{ let calls = 0, most; addEventListener('message', (event) => { most = event.data.input?.view?.most ?? most; if (most > 4 && ++calls > 4) event.stopImmediatePropagation(); }); }`;
    const response = await route.fetch();
    await route.fulfill({ response, body: deaf + (await response.text()) });
  });
  await app.open('#v=1&f=7.1M&space=bench&ql=200&most=6');
  await app.openFile('wire.s1p', onePortText(seriesRlc(30, 12e-6, 30e-12), 6e6, 15e6, 901));
  await app.button('Match…').click();
  await app.tab('Over a band').click();
  await app.button('Choose bands').click();
  await app.choose('Add band', '40 m');
  await app.choose('Add band', '20 m');

  await app.button('Find networks').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByText('The best so far')).toBeVisible();
  await app.button('Stop').click();
  await expect(page.getByText('Stopped early')).toBeVisible();

  await app.question('From what parts?');
  await app.type('Most parts', '4');
  await app.button('Find networks').click();
  const first = page.getByRole('list', { name: 'Networks' }).getByRole('listitem').first();
  await expect(first).toContainText('The best with 4 parts');
  await expect(page.getByText('Bode–Fano')).toBeVisible();
  await expect(page.locator('[data-mark="preview VSWR"]')).toHaveAttribute('d', /^M/);
  await expect(app.mark(app.plane, 'preview-locus')).toBeAttached();
  const promised = parseFloat(await app.fact(first, 'Worst loss').textContent());
  expect(promised).toBeLessThan(2.2);

  const before = await app.hash();
  await app.button('Apply').first().click();
  await expect(page.getByRole('region', { name: 'Headline figures' })).toContainText(
    `≤ ${promised.toFixed(2)} dB in band`,
  );
  expect((await app.hash()).match(/q=(200|1k)/g)).toHaveLength(4);
  await app.button('Undo').click();
  await expect.poll(app.hash).toBe(before);
  await app.button('Match…').click();
  await app.tab('Over a band').click();
  await expect(first).toContainText('The best with 4 parts');
});

test('an amplifier is made stable, and then gets both networks', async ({ app, page }) => {
  await app.open(
    '#v=1&f=1.9G&ql=inf&qc=inf&e=s:s11=0.869@-159,s21=4.25@61,s12=0.031@-9,s22=0.507@-117',
  );
  await app.button('Match…').click();
  await app.tab('Amplifier').click();
  await expect(app.alert).toContainText('It can oscillate');
  await expect(app.button('Apply')).toHaveCount(0);
  await app.button('Add the resistor').click();
  await expect(page.getByRole('dialog')).toContainText('unconditionally stable');
  await app.button('Apply').first().click();
  const { s, stability } = await app.results();
  expect(Math.hypot(...s[0][0], ...s[1][1])).toBeLessThan(1e-8);
  expect(stability.k).toBeGreaterThan(1);
});

test('Match says which parts it goes through, and offers to remove them', async ({ app, page }) => {
  await app.open('#v=1&f=2G&load=60-80j&e=shunt-c:c=63.7p&e=series-l:l=55.7n');
  await app.button('Match…').click();
  const question = page.getByRole('region', { name: 'What is to be matched?' });
  await expect(question).toContainText('through C1 and L2');
  await app.button('Remove them').click();
  await expect(question).not.toContainText('through');
  await expect.poll(app.hash).not.toContain('&e=');
});

test('a proposal that an edit outdates says so, and can be made again', async ({ app, page }) => {
  await app.open('#v=1&f=100M&load=10-15j&e=shunt-c:c=63.7p&e=series-l:l=55.7n');
  await app.button('Match…').click();
  await app.tab('Real parts').click();
  await app.button('Snap to E24').click();
  await app.button('Apply').waitFor();
  await app.type('Tolerance of all unlocked parts', '5%');
  await app.button('Propose again').click();
  await app.button('Apply').click();
  await expect(page.getByText('are not applied')).toBeHidden();
  await expect.poll(app.hash).toContain('l=56n');
});

test('Undo takes back a change of the job, and leaves the network', async ({ app, page }) => {
  await app.open('#v=1&f=14.2M&load=20-30j&most=2&space=bench');
  await app.button('Match…').click();
  await app.button('Find networks').click();
  await app.button('Apply').first().click();
  const matched = await app.hash();
  expect(matched).toContain('matched=1');
  await app.button('Match…').click();
  await page.getByRole('button', { name: /From what parts/ }).click();
  await app.type('Q of coils', '60');
  expect(await app.hash()).toContain('ql=60');
  await app.button('Undo').click();
  expect(await app.hash()).toBe(matched);
});
