import { expect } from './app.ts';

export const expectVolume = (app, volume) =>
  expect(app.page.locator('summary', { hasText: 'Inspector' })).toHaveText(`InspectorVolume ${volume}`);

/** Waits until the camera has come to rest. */
export async function settle(app) {
  let last = '';
  const isStill = async () => {
    const before = last;
    await app.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    last = await app.page.locator('.stage canvas').getAttribute('data-view');
    return last === before;
  };
  await expect.poll(isStill).toBe(true);
}

export async function startDrawing(app) {
  await app.menu('File', 'New');
  await expect(app.button('Box')).toHaveAttribute('aria-pressed', 'true');
  await settle(app);
}

/** A 12 × 8 × 4 block at the origin. */
export async function drawBlock(app) {
  await startDrawing(app);
  await app.drag([0, 0, 0], [12, 8, 0]);
  await app.clickAt([12, 8, 4]);
  await expectVolume(app, 384);
}
