import { randomBytes } from 'node:crypto';
import { SaxesParser } from 'saxes';
import { App, expect, test } from './app.ts';
import { TETRAHEDRON_OBJ } from './files.ts';

async function linkOf(app) {
  await app.button('Share').click();
  const link = await app.page.getByLabel('Link', { exact: true }).inputValue();
  await app.button('Close').click();
  return link;
}

test("a link brings the document, step and camera to a clean profile, and leaves a visitor's work alone", async ({
  app,
  page,
  browser,
}) => {
  await app.sample('Crossed bars');
  await app.choose('ASOVP');
  await expect(app.sentence).toContainText('boxes');
  await page.getByRole('slider', { name: 'Step' }).fill('2');
  await expect(app.sentence).toContainText('too much');
  await app.stage.focus();
  for (const key of ['Shift+ArrowLeft', '-']) await page.keyboard.press(key);
  const [link, sentence, corner] = [await linkOf(app), await app.sentence.textContent(), await app.screenPoint([12, 4, 3])];

  const visitor = new App(await browser.newPage());
  await visitor.page.goto(link);
  await expect(visitor.sentence).toHaveText(sentence);
  await expect.poll(() => visitor.screenPoint([12, 4, 3])).toEqual(corner.map((value) => expect.closeTo(value, 0)));
  await visitor.page.goto('about:blank');
  await visitor.page.goto(link.replace('#', '#embed&'));
  await expect(visitor.sentence).toHaveText(sentence);
  await expect(visitor.button('Samples')).toBeHidden();
  await visitor.page.close();

  await app.sample('Cavity');
  await app.button('Duplicate').click();
  await expect(app.savedMark).toBeVisible();
  await page.goto(link);
  await expect(app.parts).toContainText(['Crossed bars']);
  await app.menu('File', 'Recent documents');
  await page.getByRole('button', { name: /^Cavity 2 parts/ }).click();
  await expect(app.parts).toHaveCount(2);
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole('alert')).toContainText('cut off');
  await expect(app.parts).toHaveCount(2);
});

test('too large a scene is offered as a file', async ({ app, page }) => {
  await app.pick('noisy.obj', `# ${randomBytes(90_000).toString('hex')}\n${TETRAHEDRON_OBJ}`);
  await expect(app.parts).toContainText(['noisy']);
  await app.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  expect(String(await app.downloaded(() => app.button('Save as a file').click()))).toContain('noisy.obj');
});

test('presenter mode puts the panels away and takes clicker keys', async ({ app, page }) => {
  await app.menu('More', 'Presenter mode');
  await expect(app.parts).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('slider', { name: 'Step' })).toHaveValue('1');
  expect(await app.sentence.evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize))).toBeGreaterThan(19);
  await app.button('Stop presenting').click();
  await expect(app.parts).toHaveCount(1);
});

test('the tree and the 2D views are saved as SVG, and played steps as video', async ({ app, page }) => {
  const tagsOf = (bytes) => {
    const [parser, tags] = [new SaxesParser(), []];
    parser.on('opentag', ({ name }) => tags.push(name));
    parser.write(String(bytes)).close();
    return (wanted) => tags.filter((name) => name === wanted).length;
  };
  await page.getByText('Export', { exact: true }).click();
  expect(tagsOf(await app.downloaded(() => app.button('Tree as SVG').click()))('image')).toBe(
    await page.getByRole('treeitem').count(),
  );
  await app.tab('EVM');
  await expect(app.sentence).toContainText('The plane at');
  expect(tagsOf(await app.downloaded(() => app.menu('File', 'Save 2D views')))('svg')).toBe(4);
  await page.getByLabel('Speed').selectOption('700');
  const film = await app.downloaded(() => app.button('Record as video').click());
  const width = await page.evaluate(
    async (bytes) => {
      const video = Object.assign(document.createElement('video'), {
        src: URL.createObjectURL(new Blob([Uint8Array.from(bytes)])),
      });
      await new Promise((loaded) => video.addEventListener('loadeddata', loaded));
      return video.videoWidth;
    },
    [...film],
  );
  expect(width).toBe(1280);
});
