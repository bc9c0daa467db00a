import { LESSONS } from '../app/lessons/content/index.ts';
import { App, expect, test } from './app.ts';
import { TETRAHEDRON_OBJ } from './files.ts';

/** Worked out from the samples, apart from the app. */
const ANSWERS = {
  leaves: { asv: '4', asovp: '4' },
  converged: 'No',
  features: '7',
  extremeVertices: '24',
  boundIsExact: 'No',
  faces: '4',
  genus: '0',
  overlapping: 'No',
  planeHere: 'No',
};

async function start(app, title) {
  await app.button('Lessons').click();
  await app.page.getByRole('dialog').getByRole('button', { name: title }).click();
}

async function guess(app, answer) {
  if (/^\d/.test(answer)) await app.page.getByLabel('Your answer').fill(answer);
  await app.button(/^\d/.test(answer) ? 'Check' : answer).click();
}

for (const { title, steps, source } of LESSONS) {
  test(`the lesson "${title}" plays to its end`, async ({ app, page }) => {
    const lesson = page.getByRole('region', { name: 'Lesson' });
    expect(steps.length).toBeGreaterThanOrEqual(5);
    await start(app, title);
    await expect(lesson).toContainText(source);
    for (const [at, { title: heading, view, question }] of steps.entries()) {
      if (question) {
        await guess(app, ANSWERS[question.fact][view.settings.method] ?? ANSWERS[question.fact]);
        await expect(page.getByRole('status', { name: 'Mark' })).toContainText('✓ Right');
      }
      await expect(lesson.getByRole('heading', { name: heading, exact: true })).toBeVisible();
      await expect(page.locator('.sentence:not([aria-busy=true])')).toBeAttached();
      if (view.step >= 0) await expect(page.getByRole('slider', { name: 'Step', exact: true })).toHaveValue(String(view.step));
      await expect(lesson.locator('.katex-error')).toHaveCount(0);
      expect(await lesson.locator('.lesson-text').innerText()).not.toMatch(/\$|\[\w/);
      await app.button(at === steps.length - 1 ? 'Finish' : 'Continue').click();
    }
    await expect(app.sentence).toContainText('signed sum');
  });
}

test('a student leaves the path, is marked on their own part, and comes back to it and to their work', async ({ app, page }) => {
  await app.button('Duplicate').click();
  await start(app, 'ASV, and why');
  await expect(app.parts).toHaveCount(1);
  await expect(app.button('Continue')).toBeVisible();
  await page.keyboard.press('PageDown');
  await app.button('convex hull').click();
  await expect(page.getByText('shrink-wrapped')).toBeVisible();
  await page.keyboard.press('Escape');
  await app.pick('corner.obj', TETRAHEDRON_OBJ);
  await expect(app.parts).toContainText(['corner']);
  await app.button('Continue').click();
  await app.button('Continue').click();
  await guess(app, '4');
  await expect(page.getByRole('status', { name: 'Mark' })).toContainText('You said 4. Leaves: 1.');
  await app.button("Back to the lesson's view").click();
  await expect(page.getByRole('status', { name: 'Mark' })).toContainText('Right');
  await app.button('Close the lesson').click();
  await expect(app.parts).toHaveCount(2);
  await app.button('Undo').click();
  await expect(app.parts).toHaveCount(1);
});

test('a teacher captures a lesson, and it is kept, saved and shared', async ({ app, page, browser }) => {
  await start(app, 'Write a lesson');
  await app.button('Capture this view as a step').click();
  await page.getByLabel('Step text').fill('<b>Plain</b> $x^2$ [lid|A cover]');
  await app.tab('Features');
  await expect(app.sentence).toContainText('The stock is');
  await app.button('Capture this view as a step').click();
  await page.getByLabel('Question').selectOption('features');
  const file = await app.downloaded(() => app.button('Save').click());
  await app.button('Share it').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await page.reload();
  await start(app, /^My lesson/);
  await expect(page.getByRole('region', { name: 'Lesson' })).toContainText('<b>Plain</b>');
  await app.button('Close the lesson').click();
  await app.pick('mine.lesson.json', file);
  await expect(app.button('lid')).toBeVisible();

  const student = new App(await browser.newPage());
  await student.page.goto(link);
  await student.button('Continue').click();
  await guess(student, '2');
  await expect(student.page.getByRole('status', { name: 'Mark' })).toContainText('Right');
  await student.page.close();
});

test('bringing back a deleted step keeps what was edited meanwhile', async ({ app, page }) => {
  await start(app, 'Write a lesson');
  for (const _ of [1, 2]) await app.button('Capture this view as a step').click();
  await app.button('Delete the step').click();
  await page.getByLabel('Step text').fill('Written after');
  await app.button('Bring it back').click();
  await expect(page.getByLabel('Step to edit').locator('option')).toHaveText(['1. Step 1', '2. Step 2']);
  await expect(page.getByLabel('Step text')).toHaveValue('Written after');
});
