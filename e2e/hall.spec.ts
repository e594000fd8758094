import { expectNoFindings } from './axe.ts';
import { expect, test } from './page.ts';

const keyBox = (page) => page.getByRole('textbox', { name: 'Operation' });

test('a key and a verb make an operation, and a second verb is no key', async ({ app, page }) => {
  await app.open('#type=bst&input=50+30');
  for (const [text, verb] of [
    ['70', 'Insert'],
    ['30', 'Delete'],
    ['insert(5), delete 70', 'Run'],
    ['5', 'Search'],
  ]) {
    await keyBox(page).fill(text);
    await app.button(verb).click();
    await expect(keyBox(page)).toHaveValue('');
  }
  await app.skipToEnd();
  await expect(app.timeline).toContainText('Found 5');
  await app.expectShape('50(5)');
});

test('a pause is remembered, and an operation is not called made before it is', async ({ app, page }) => {
  await app.open('#type=bst&input=1+2+3+4+5+6+7+8+9&ops=insert+10&step=0');
  await app.button('Play').click();
  await app.button('Pause').click();
  await app.reload();
  await app.operate('insert 11');
  await expect(page.getByRole('status')).toContainText(/After insert 10\s*During insert 11/);
  await app.idle();
  await expect(app.button('Play')).toBeVisible();
  await app.skipToEnd();
  await expect(page.getByRole('status')).toContainText('After insert 10; insert 11');
});

test('the gallery has real pictures, by job and by course, and opens one', async ({ app, page }) => {
  await app.open();
  await app.examples();
  await app.idle();
  const pictures = page.getByRole('group', { name: 'Databases' }).locator('img');
  await expect
    .poll(() => pictures.evaluateAll((all) => all.map((each) => each.naturalWidth > 0)))
    .toEqual([true, true]);
  await expectNoFindings(page, 'the gallery');
  await page.getByRole('group', { name: 'Teach a step' }).getByText('Watch a rotation').click();
  await expect(app.timeline).toContainText('Start: insert 25');
  await expect(page.getByRole('radio', { name: 'AVL' })).toBeChecked();
  await expect(page.locator('#examples')).toBeHidden();
});

test('"More" lists the types by course, and closes after a choice', async ({ app, page }) => {
  await app.open();
  // At this width the whole row is in sight.
  expect(await page.getByRole('radiogroup').evaluate((row) => row.scrollWidth <= row.clientWidth)).toBe(true);
  await app.button('More types').click();
  await expect(page.getByText('Databases')).toBeVisible();
  await page.getByRole('radio', { name: 'Treap' }).click();
  await expect(page.getByRole('radio', { name: 'Splay' })).toHaveCount(0);
  await expect(page.getByRole('radio', { name: 'Treap' })).toBeChecked();
});

test('Present is large and paused, and a clicker works straight after Enter', async ({ app, page }) => {
  await app.open(`#type=avl&input=${Array.from({ length: 60 }, (_, at) => at).join('+')}`);
  await app.button('Present').click();
  await app.operate('insert 99');
  await expect(app.timeline).toContainText('Start: insert 99');
  await app.idle();
  await expect(app.button('Play')).toBeVisible();
  for (const key of ['PageDown', 'ArrowRight', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  await expect(app.timeline.locator('.espalier-position')).toHaveText(/^3\//);
  const sizes = await page
    .locator('[role="treeitem"] text, .espalier-sentence, .espalier-pseudocode li')
    .evaluateAll((all) =>
      all.map((each) => Number.parseFloat(getComputedStyle(each).fontSize) * (each.getScreenCTM?.().a ?? 1)),
    );
  expect([sizes.length > 20, Math.min(...sizes) >= 20]).toEqual([true, true]);
  await expectNoFindings(page, 'Present');

  await app.reload();
  await expect(app.input).toHaveCount(0);
  await app.button('Stop presenting').click();
  await expect(app.input).toBeVisible();
});

test('a long input has the full height, and the canvas holds still at a click', async ({ app, page }) => {
  await app.open(`#type=any&input=${encodeURIComponent('{\n"a": [1, 2],\n"b": 3\n}')}`);
  const canvas = await app.canvas.boundingBox();
  expect((await page.locator('.editor').boundingBox()).height).toBeGreaterThan(600);
  await app.node('a').click();
  await expect(app.inspector).toContainText('Depth');
  expect(await app.canvas.boundingBox()).toEqual(canvas);
});

test("Find takes the file's own spelling, and the inspector follows it", async ({ app, page }) => {
  await app.open(`#type=any&input=${encodeURIComponent('((Homo_sapiens:1,Pan_paniscus:1):2,Gorilla:3);')}`);
  await app.canvas.press('/');
  await page.keyboard.type('Homo_sapiens');
  await expect(app.inspector.locator('.espalier-report-title')).toHaveText('Homo sapiens');
});

test('a CRLF in a link does not shift the marks', async ({ app, page }) => {
  await app.open('#type=bst&input=10%0D%0A20+30');
  await app.node('30').click();
  await expect(page.locator('mark')).toHaveText('30');
});

test('Copy link says what it leaves out', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-write']);
  await app.open(`#type=bst&input=${Array.from({ length: 200 }, (_, at) => at).join('+')}`);
  await page.getByRole('textbox', { name: 'Find' }).fill('150');
  await expect(app.node('150')).toBeVisible();
  await app.input.press('End');
  await app.input.pressSequentially(' "');
  await app.button('Copy link').click();
  await expect(page.getByText(/Link copied. It leaves out .*the place that you have moved to/)).toBeVisible();
});

test('in the whole tree, "Only what is shown" exports the view, under the name of the file', async ({ app, page }) => {
  await app.open();
  await app.openFile('many keys.txt', Array.from({ length: 20_000 }, (_, at) => (at * 7_919) % 20_011).join(' '));
  await app.button('Whole tree').click();
  await app.idle();
  await app.button('Export').click();
  await page.getByLabel('Only what is shown').check();
  const named = page.waitForEvent('download');
  const png = await app.download(() => app.button('Download PNG').click());
  expect([(await named).suggestedFilename(), png.readUInt32BE(16)]).toEqual([
    'many keys.png',
    3 * Math.round((await app.canvas.boundingBox()).width),
  ]);
  const lines = String(await app.export('Download Text')).split('\n');
  expect([lines.length > 10, lines.length < 5_000]).toEqual([true, true]);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('each control is 44 px', async ({ app, page }) => {
    await app.open('#type=heap&input=4+1+3&ops=insert+0&step=1');
    const small = await page.locator('button, select, input, textarea').evaluateAll((all) =>
      all
        .filter((each) => each.checkVisibility())
        .map((each) => [
          each.ariaLabel ?? each.textContent,
          (each.closest('label, .espalier-find') ?? each).getBoundingClientRect(),
        ])
        .filter(([, { width, height }]) => Math.min(width, height) < 44)
        .map(([name]) => name),
    );
    expect(small).toEqual([]);
  });

  test('the place of a typo is in sight', async ({ app, page }) => {
    await app.open('#type=expression&input=1');
    await app.input.fill(`${'10 + '.repeat(12)}* 3`);
    await expect(page.locator('.undrawn')).toHaveText(/^Not drawn yet: (line 1, )?column 61/);
    await app.button('Draw').click();
    const pointer = app.alert.locator('pre');
    expect(await pointer.evaluate((it) => it.querySelector('span').offsetWidth < it.clientWidth - 10)).toBe(true);
  });
});
