import { expect, HUES, test } from './app.ts';
import { settle } from './drawing.ts';

const stateOf = (page) => page.getByRole('status', { name: 'State' });

async function openPeg(app) {
  await app.sample('Peg and hole');
  await expect(stateOf(app.page)).toContainText('Separate2 from Socket');
  await settle(app);
}

test('a dragged part blinks while it overlaps, and stops', async ({ app, page }) => {
  await openPeg(app);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const isRed = async () => (await app.shareOfHue(...HUES.red)) > 0.06;
  await app.moveTo([-9, 0, 8]);
  await page.mouse.down();
  await app.moveTo([-4, 0, 8]);
  await expect(stateOf(page)).toContainText('Overlapping');
  for (const red of [true, false, true, false]) await expect.poll(isRed, { intervals: [37] }).toBe(red);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.moveTo([-3.5, 0, 8]);
  await expect.poll(isRed).toBe(true);
  for (let look = 0; look < 4; look++) expect(await isRed()).toBe(true);
  await app.moveTo([0, 0, 8]);
  await page.mouse.up();
  await expect(stateOf(page)).toContainText('Touching');
  await expect.poll(() => app.shareOfHue(...HUES.red)).toBeLessThan(0.001);
  await app.button('Undo').click();
  await expect(stateOf(page)).toContainText('Separate');
});

test('with stop at contact, a drag right through ends at the near wall', async ({ app, page }) => {
  await openPeg(app);
  await page.getByRole('checkbox', { name: 'Stop at contact' }).check();
  await app.drag([-9, 0, 8], [4, 0, 8]);
  await expect(page.getByRole('row').nth(1)).toHaveText('Peg, Sockettouching');
  await app.stage.press('ArrowLeft');
  await expect(stateOf(page)).toContainText('0.5 from Socket');
  await expect(page.getByRole('row').nth(1)).toContainText('0.5 apart');
  expect(String(await app.downloaded(() => app.button('Pairs as CSV').click()))).toMatch(
    /^first,second,state,distance\r\nPeg,Socket,separate,0\.[45]/,
  );
});

test('a piercing is explained, and the shared volume shown', async ({ app, page }) => {
  await app.sample('Part in a cavity');
  await expect(stateOf(page)).toContainText('Separate');
  for (let step = 0; step < 7; step++) await app.stage.press('ArrowRight');
  await expect(stateOf(page)).toContainText('Overlapping');
  await page.getByRole('checkbox', { name: 'Shared volume' }).check();
  await expect(page.locator('.label[data-text^="Shared volume"]')).toBeVisible();
  await app.choose('Explain');
  await expect(page.getByRole('region', { name: 'Explanation' })).toContainText('odd, so the edge pierces the face');
  await app.choose('Drag');
  for (let step = 0; step < 7; step++) await app.stage.press('ArrowRight');
  await expect(page.getByRole('region', { name: 'Explanation' })).toContainText('a vertex of one part is inside the other');
});

test("the workcell's path clips the guard and ends on the fixture", async ({ app, page }) => {
  await app.sample('Workcell');
  await app.choose('Play path');
  await page.getByRole('slider', { name: 'Step' }).fill('47');
  await expect(stateOf(page)).toHaveText(/Overlapping.*Guard/);
  await app.button('Last step').click();
  await expect(stateOf(page)).toHaveText(/Touching.*Fixture/);
});

test('an open mesh is tested by its surface, with a note', async ({ app, page }) => {
  await openPeg(app);
  await app.stage.press('ArrowLeft');
  await app.pick('sheet.obj', 'v 0 -9 2\nv 0 9 2\nv -20 0 2\nf 1 2 3\n');
  await expect(stateOf(page)).toContainText('Overlapping');
  await expect(page.getByText('whether a part lies inside it is unknown')).toBeVisible();
});
