import { expect, test } from './app.ts';

test('levels arrive, scrub, and show each stage', async ({ app, page }) => {
  await app.sample('Perforated plate');
  await expect(page.getByRole('row')).toHaveCount(7);
  await page.getByRole('slider', { name: 'Level' }).fill('2');
  await expect(app.sentence).toContainText('genus 0');
  await page.getByRole('slider', { name: 'Level' }).fill('6');
  await expect(app.sentence).toContainText(/Level 6 has \d+ faces and genus [1-9]\d/);
  await app.choose('Error');
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Error 0');
  await app.button('First step').click();
  await expect(app.sentence).toContainText('The reconstruction has');
  await app.button('Next').click();
  await expect(app.sentence).toContainText('Merge 1:');
  await app.choose('Octree');
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Interior grey');
});

test('a level is exported and kept, an empty one is said to be, and one too fine is refused', async ({ app, page }) => {
  await app.tab('Simplify');
  await expect(app.sentence).toContainText('Level 5 has');
  expect(String(await app.downloaded(() => app.menu('Export', 'OFF')))).toMatch(/^OFF/);
  await page.getByLabel('Fit', { exact: true }).selectOption('bounded');
  await page.getByRole('slider', { name: 'Level' }).fill('1');
  await expect(app.sentence).toContainText('Level 1 is empty');
  await page.getByLabel('Fit', { exact: true }).selectOption('in');
  await page.getByLabel('Finest level').selectOption('4');
  await app.button('Make a new part').click();
  await expect(page.getByText('Slot and hole level 4').first()).toBeVisible();
  await page.getByLabel('Finest level').selectOption('9');
  await expect(page.getByRole('alert')).toContainText('Level 9 would have about');
});

test('Hybrid stands beside Direct, plays its stages, follows the distance and exports its family', async ({ app, page }) => {
  await app.tab('Simplify');
  await app.sample('Drilled bead');
  await app.choose('Hybrid');
  await page.getByLabel('Finest level').selectOption('5');
  await page.getByRole('slider', { name: 'Level' }).fill('4');
  await expect(app.sentence).toContainText(/Level 4 has \d+ triangles and genus 0/);
  await expect(page.locator('.label[data-text^="Direct"][data-text$="faces"]')).toBeAttached();
  await app.button('First step').click();
  await expect(app.sentence).toContainText('are best-ortho');
  await app.button('Next').click();
  await app.button('Next').click();
  await expect(app.sentence).toContainText('patches are joined');
  await app.button('Last step').click();
  await page.getByLabel('Switch level by viewing distance').check();
  await app.stage.focus();
  for (let press = 0; press < 7; press++) await page.keyboard.press('-');
  await expect(app.sentence).toContainText(/Level [1-4] is the coarsest/);
  const glb = String(await app.downloaded(() => app.menu('Export', 'All levels')));
  expect(glb).toContain('Drilled bead_LOD4');
  expect(glb).toContain('COLOR_0');
});
