import { gzipSync } from 'node:zlib';
import { expect, test } from './app.ts';

/** A 96 × 96 × 96 scan with a bright ball in noise, which has tens of thousands of extreme vertices. */
const noisyScan = () =>
  Uint8Array.from({ length: 96 ** 3 }, (_, at) => {
    const radius = Math.hypot((at % 96) - 48, (Math.floor(at / 96) % 96) - 48, Math.floor(at / 96 ** 2) - 48);
    return Math.max(0, Math.min(255, 128 + 8 * (36 - radius) + ((Math.imul(at, 0x9e3779b1) >>> 26) - 32)));
  });

test('the sweep links its sentence, table and sort order', async ({ app, page }) => {
  await app.tab('EVM');
  await app.button('First step').click();
  await expect(app.sentence).toContainText('x = 0 holds 4 extreme vertices');
  await page.getByLabel('Sort order').selectOption('ZXY');
  await app.button('Last step').click();
  await expect(app.sentence).toContainText('z = 5 holds 8 extreme vertices');
  await page
    .getByRole('row')
    .filter({ has: page.getByRole('cell', { name: '20', exact: true }) })
    .hover();
  await expect(page.locator('.flat-dot[data-lit=true]')).toHaveCount(1);
  await expect(page.locator('.label-point')).toHaveAttribute('data-text', '20');
  await app.sample('Every vertex');
  await page.getByRole('checkbox', { name: 'Other vertices' }).check();
  await expect(page.getByRole('list', { name: 'Legend' })).toHaveText(
    /V4: [1-9].*V6: [1-9].*V5N1: [1-9].*V4N2: [1-9].*V6N6: [1-9]/,
  );
});

test('a Boolean is stepped through, down into a section, and kept', async ({ app }) => {
  await app.sample('Two solids');
  await app.choose('Boolean');
  await app.choose('P ∩ Q');
  await app.button('Next').click();
  await expect(app.sentence).toContainText("At x = 4, Q₁ is XORed in. The result's section is now s[P] ∩ s[Q], of area 9");
  await app.button('Step into this section').click();
  await app.button('Next').click();
  await expect(app.sentence).toContainText('(0–4) ∩ (1–8) = 1–4');
  await app.button('Keep as a part').click();
  await expect(app.parts).toHaveCount(3);
});

test("the paper's contours are extracted and exported", async ({ app, page }) => {
  await app.sample('Contours');
  await app.choose('Boundary');
  await expect(app.sentence).toContainText('opens contour 1');
  await app.button('Last step').click();
  await expect(app.sentence).toContainText('4 faces and 2 holes');
  expect(String(await app.downloaded(() => app.button('Contours as SVG').click())).match(/<path/g)).toHaveLength(4);
  await app.choose('Keep as one face');
  await expect(app.sentence).toContainText('opens contour 1');
  await app.button('Last step').click();
  await expect(page.getByRole('row').filter({ hasText: 'Face' })).toHaveCount(3);
});

test('CSG bounds tighten, and a general part is voxelised', async ({ app, page }) => {
  await app.sample('Clipped bracket');
  await app.choose('CSG bounds');
  await expect(page.locator('.ratio')).toHaveText(['6.89×', '5.06×', '3.38×', '1.04×']);
  await app.choose('Sweep');
  await app.button('Voxelise').click();
  await expect(app.sentence).toContainText('extreme vertices');
});

test('a headerless scan asks for its size, takes a threshold, and draws in few calls', async ({ app, page }) => {
  await app.pick('ball.raw.gz', gzipSync(noisyScan()));
  await page.getByRole('dialog').getByLabel('Height').fill('95');
  await expect(app.button('Open volume')).toBeDisabled();
  await page.getByRole('dialog').getByLabel('Height').fill('96');
  await app.button('Open volume').click();
  await expect(app.sentence).toContainText('extreme vertices');
  const sizes = page.locator('summary', { hasText: 'Sizes' });
  await expect(sizes).toHaveText(/\d\d,\d{3} extreme vertices/);
  const before = await sizes.textContent();

  await page.evaluate(() => {
    window.calls = 0;
    const { prototype } = WebGL2RenderingContext;
    for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced', 'clear']) {
      const original = prototype[name];
      prototype[name] = function (...rest) {
        window.calls = name === 'clear' ? 0 : window.calls + 1;
        return original.apply(this, rest);
      };
    }
  });
  await app.button('Next').click();
  await expect.poll(() => page.evaluate(() => window.calls)).toBeGreaterThan(3);
  expect(await page.evaluate(() => window.calls)).toBeLessThan(30);

  await page.getByRole('slider', { name: 'Threshold slider' }).press('End');
  await expect(sizes).not.toHaveText(before);
  await app.button('Undo').click();
  await expect(sizes).toHaveText(before);
});
