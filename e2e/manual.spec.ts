import { expect, test } from './app';

test.use({ hasWebGl: false });

const manual = (page) => page.getByRole('dialog', { name: 'Help' });
const heading = (page, name) => manual(page).getByRole('heading', { name, exact: true });

test('an example opens live, and the manual comes back where it was left', async ({
  app,
  page,
}) => {
  await app.open();
  await app.button('Help').click();
  await expect(heading(page, 'A first job')).toBeVisible();
  await expect(manual(page).getByRole('img').first()).toHaveJSProperty('naturalWidth', 1440);
  await page.getByRole('searchbox').fill('wind coil');
  await manual(page).getByRole('navigation').getByRole('link').first().click();
  await expect(heading(page, 'Wind a coil')).toBeInViewport();
  await manual(page).getByRole('link', { name: 'this match for 40 m' }).click();
  await expect(app.field('Series inductor inductance')).toHaveValue('479 nH');
  await app.button('Help').click();
  await expect(heading(page, 'Wind a coil')).toBeInViewport();
});

test('the help on a dialog, a term and a control leads to its section', async ({ app, page }) => {
  await app.open();
  await app.button('Match…').click();
  await app.tab('Optimise').click();
  await app.button('Read about this in the manual').click();
  await expect(heading(page, 'Tune what is there')).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(manual(page)).toHaveCount(0);
  await expect(app.tab('Optimise')).toBeVisible();
  await app.button('Close').click();

  await app.field('Load resistance').press('F1');
  await expect(heading(page, 'Type a value')).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(app.field('Load resistance')).toBeFocused();

  await app.button('fixed point').click();
  await app.button('In the manual').click();
  await expect(heading(page, 'Class and fixed points')).toBeInViewport();
});

test('an address opens it at a section, and at its start if there is no such page', async ({
  app,
  page,
}) => {
  await app.open('?manual=links%23circuits');
  await expect(heading(page, 'Circuits')).toBeInViewport();
  await app.open('?manual=nothing');
  await expect(heading(page, 'A first job')).toBeVisible();
});
