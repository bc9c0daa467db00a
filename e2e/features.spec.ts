import { expect, test } from './app.ts';

test('features are listed, picked, machined and exported', async ({ app, page }) => {
  await app.sample('Machined block');
  await expect(app.sentence).toContainText('6 volumes cut and 1 joined');
  await page.getByRole('row').filter({ hasText: 'round passage' }).click();
  await expect(app.sentence).toContainText('both ends are open');
  await expect(page.getByRole('region', { name: 'Picked feature' })).toContainText(/Diameter8Depth10.*rectangular pocket.*H[₀-₉]/);
  await app.button('Next').click();
  await expect(app.sentence).toContainText('This is the stock');
  await app.button('Next').click();
  await expect(app.sentence).toContainText('Cut the rectangular through step');
  expect(String(await app.downloaded(() => app.menu('Export', 'List as CSV')))).toContain('boss,round,1,');
});
