import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { centreOf, expect, test, touch } from './page.ts';

async function expectDragOf100({ canvas, page }, node) {
  const { x, y } = await canvas.boundingBox();
  const before = await centreOf(node);
  await page.mouse.move(x + 60, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 160, y + 200, { steps: 5 });
  await page.mouse.up();
  await expect.poll(async () => Math.round((await centreOf(node)).x - before.x)).toBe(100);
}

for (const [way, delta] of [
  ['in', -120],
  ['out', 120],
]) {
  test(`a drag moves the tree by its own length after any amount of zooming ${way}`, async ({ app, page }) => {
    await app.open('#type=bst&input=2+1+3');
    await app.button('Fit').click();
    const root = app.node('2');
    const fitted = await centreOf(root);
    await page.keyboard.down('Control');
    for (let notch = 0; notch < 40; notch++) {
      await page.mouse.move(fitted.x + notch, fitted.y + 50);
      await page.mouse.wheel(0, delta);
    }
    await page.keyboard.up('Control');
    await app.button('Fit').click();
    await expect.poll(() => centreOf(root)).toEqual(fitted);
    await expectDragOf100(app, root);
  });
}

test('a pinch scales the tree by how far the fingers part', async ({ app, page }) => {
  await app.open('#type=bst&input=2+1+3');
  const gap = async () => (await centreOf(app.node('3'))).x - (await centreOf(app.node('1'))).x;
  const before = await gap();
  const { x, y } = await centreOf(app.node('2'));
  await touch(page, y, ...[100, 120, 130, 140, 150].map((reach) => [x - reach, x + reach]));
  await expect.poll(async () => (await gap()) / before).toBeCloseTo(1.5, 1);
});

for (const file of ['index.html', 'dist/index.html', 'dist/example/index.html']) {
  test(`${file}, opened as a file, says why it cannot start`, async ({ page }) => {
    await page.goto(pathToFileURL(resolve(file)).href);
    await expect(page.getByText(/cannot start from a file.*npm start/)).toBeVisible();
  });
}

test('a served page shows no such words while its scripts load', async ({ page }) => {
  await page.route('**/assets/*.js', (route) => route.abort());
  await page.goto('./');
  expect(await page.locator('body').innerText()).toBe('');
});

test('a node lights its key in the input, and the caret on a key finds its node', async ({ app, page }) => {
  await app.open('#type=avl&input=20+10+30');
  await app.node('10').click();
  await expect(page.locator('mark')).toHaveText('10');
  await app.input.focus();
  await app.input.press('End');
  await app.input.press('ArrowLeft');
  await expect(app.node('30')).toHaveAttribute('data-cursor');
});

test.describe('while the browser refuses to write its history, as Safari does past its rate', () => {
  const refuse = (page, isRefusing) =>
    page.evaluate((value) => Object.assign(history, { isRefusing: value }), isRefusing);

  test.beforeEach(async ({ app, page }) => {
    await page.addInitScript(() => {
      for (const name of ['pushState', 'replaceState']) {
        history[name] = (...args) => {
          if (history.isRefusing) throw new DOMException('More than 100 times per 10 seconds', 'SecurityError');
          History.prototype[name].apply(history, args);
        };
      }
    });
    await app.open('#type=avl&input=1');
    await refuse(page, true);
  });

  test('the page goes on, and the address catches up', async ({ app, page }) => {
    await app.choose('Heap');
    await app.draw('3 1 2');
    await app.expectShape('1(3,2)');
    await app.idle();
    await expect(page).toHaveURL(/type=avl/);
    await refuse(page, false);
    await expect(page).toHaveURL(/#type=heap&input=3\+1\+2&/);
  });

  test('a question still becomes an entry, after that of the work', async ({ app, page }) => {
    await app.draw('7 8 9');
    await app.expectShape('8(7,9)');
    await app.idle();
    await app.button('Practice').click();
    await expect(app.button('Check answer')).toBeVisible();
    await refuse(page, false);
    await expect(page).toHaveURL(/practice=\d/);
    await page.goBack();
    await expect(app.input).toHaveValue('7 8 9');
  });
});

test('a downloaded CSV file begins with the mark that Excel needs, and a copied one does not', async ({
  app,
  page,
}) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open(`#type=grammar&input=${encodeURIComponent('S -> a | ε')}&ops=first`);
  const file = String(await app.export('Download Tables as CSV'));
  expect(file).toMatch(/^\uFEFF,FIRST\n.*ε/);
  await app.button('Export').click();
  await app.button('Copy Tables as CSV').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(file.slice(1));
});
