import { expectNoFindings } from './axe.ts';
import { expect, test } from './page.ts';

const scrollsSideways = (page) =>
  page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('header, main, aside, [role="tabpanel"]')].some(
      (element) => element.scrollWidth > element.clientWidth,
    ),
  );

for (const colorScheme of ['light', 'dark']) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test('axe finds nothing in any type or tab, and nothing scrolls sideways', async ({ app, page }) => {
      await app.open();
      for (const type of await app.types()) {
        await app.choose(type);
        await app.idle();
        if (await app.button('Run code').count()) await app.button('Run code').click();
        await app.canvas.getByRole('treeitem').nth(1).click();
        await expect(app.inspector).not.toContainText('Click a node');
        await expectNoFindings(page, type);
        expect(await scrollsSideways(page)).toBe(false);
      }
      for (const name of ['Sets', 'Stacks', 'Sort', 'Reverse', 'Tables']) {
        await page.getByRole('tab', { name }).click();
        await expect(page.getByRole('status', { name: 'Result', exact: true })).not.toBeEmpty();
        await expectNoFindings(page, name);
        expect(await scrollsSideways(page)).toBe(false);
      }
    });

    test('axe finds nothing in steps, errors, menus, a comparison or an embedded page', async ({ app, page }) => {
      await app.open('#type=heap&input=3+1+2&ops=extract&step=2');
      await app.operate('nonsense');
      await app.canvas.press('?');
      await app.button('Export').click();
      await expect(app.button('Copy SVG')).toBeVisible();
      await expectNoFindings(page, 'steps');
      await page.keyboard.press('Escape');
      await page.locator('summary', { hasText: 'Compare' }).click();
      await app.button('Compare').click();
      await app.button('Settings').click();
      await expect(page.getByRole('tree')).toHaveCount(2);
      await expectNoFindings(page, 'comparison');
      await page.goto('about:blank');
      await app.open('#type=avl&input=3+1&ops=insert+2&embed=1');
      await expectNoFindings(page, 'embedded');
    });
  });
}

test('arrow keys walk the tree, Enter clicks, Space collapses and ? lists the keys', async ({ app, page }) => {
  await app.open();
  for (const [key, name] of [
    ['Home', '3, root, level 1'],
    ['ArrowDown', '1, left child of 3, level 2'],
    ['ArrowRight', '9, right child of 3, level 2'],
    ['ArrowDown', '7, left child of 9, level 3'],
    ['ArrowUp', '9, right child of 3, level 2'],
  ]) {
    await app.canvas.press(key);
    const item = app.canvas.getByRole('treeitem', { name });
    await expect(app.canvas).toHaveAttribute('aria-activedescendant', await item.getAttribute('id'));
  }
  await page.keyboard.press('Enter');
  await expect(app.inspector.locator('[aria-live]')).toContainText('Key 9');
  await page.keyboard.press(' ');
  await expect(app.node('9')).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('?');
  await expect(page.getByText('Walk the tree')).toBeVisible();
});

test('the camera follows the keys into parts not yet drawn', async ({ app, page }) => {
  await app.open();
  await app.draw(Array.from({ length: 200 }, (_, at) => at).join(' '));
  await app.expectNodes(200);
  await expect(app.node('40')).toHaveCount(0);
  await app.canvas.press('Home');
  for (let press = 0; press < 40; press++) await page.keyboard.press('ArrowDown');
  await expect(app.node('40')).toHaveAttribute('data-cursor');
  await expect(app.node('40')).toBeInViewport({ ratio: 1 });
});

test('a button that goes away hands the focus on', async ({ app }) => {
  await app.open();
  await app.node('9').click();
  await app.inspector.getByRole('button', { name: 'Delete' }).press('Enter');
  await expect(app.timeline.getByRole('button', { name: /Play|Pause/ })).toBeFocused();
  await app.button('Close the steps').press('Enter');
  await expect(app.canvas).toBeFocused();
});

test('in a short window the step controls stay in view', async ({ app, page }) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await app.open('#type=heap&input=5+2+7+1&ops=insert+0&step=1');
  await expect(app.button('Step forward')).toBeInViewport({ ratio: 1 });
  expect(await scrollsSideways(page)).toBe(false);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the canvas keeps most of the screen, and the panels are a sheet', async ({ app, page }) => {
    await app.open('#type=trie');
    expect((await app.canvas.boundingBox()).height).toBeGreaterThan(844 / 2);
    expect(await scrollsSideways(page)).toBe(false);
    await expect(page.getByText('Trie', { exact: true })).toBeInViewport({ ratio: 1 });
    await page.getByRole('tab', { name: 'Tree' }).tap();
    await expect(app.input).toBeHidden();
    await expectNoFindings(page, 'sheet');
    await app.unfold('More operations');
    await app.button('Pre-order').tap();
    await expect(app.timeline).toBeInViewport();
  });
});
