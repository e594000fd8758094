import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './page.ts';

test('embed=1 shows only the canvas, the timeline and the inspector, and stores nothing', async ({ app, page }) => {
  await app.open('#type=avl&input=3+1&ops=insert+2&embed=1');
  await expect(app.input).toHaveCount(0);
  await expect(page.getByRole('radio').or(page.getByRole('tab'))).toHaveCount(0);
  await app.skipToEnd();
  await app.expectShape('2(1,3)');
  await app.node('2').click();
  await expect(app.inspector).toContainText('Key 2');
  await app.reload();
  await app.expectShape('2(1,3)');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test.describe('the example page', () => {
  test.beforeEach(({ app }) => app.page.goto('example/'));

  test("a click runs the wrapper's action, and the other viewer shows the new objects", async ({ page }) => {
    const lunch = page.getByRole('tree', { name: 'Lunch' });
    await expect(lunch).toContainText(/customer: Customer.*extends Person.*↩ Lunch.*"Pizza".*employee: Employee/);
    await page.getByRole('treeitem', { name: 'Miso' }).click();
    await expect(page.getByRole('region', { name: 'Menu inspector' })).toContainText('Ordered Miso');
    await expect(lunch).toContainText('name: "Miso"');
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });

  test('the two viewers share no camera, selection or theme, and leak no style', async ({ page }) => {
    const [menu, lunch] = ['Menu', 'Lunch'].map((name) =>
      page.locator('.espalier', { has: page.getByRole('tree', { name }) }),
    );
    const place = (viewer) => viewer.getByRole('treeitem').first().getAttribute('transform');
    const background = (viewer) => viewer.locator('.espalier-canvas').evaluate((it) => getComputedStyle(it).background);
    const before = [await place(menu), await place(lunch)];
    await menu.getByRole('treeitem', { name: /^Soups/ }).click();
    await page.keyboard.press('-');
    await expect.poll(() => place(menu)).not.toBe(before[0]);
    expect(await place(lunch)).toBe(before[1]);
    await expect(lunch.getByRole('treeitem', { selected: true })).toHaveCount(0);
    expect(await background(lunch)).not.toBe(await background(menu));

    const selectors = await page.evaluate(() =>
      document.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules].flatMap((rule) => rule.selectorText ?? [])),
    );
    expect(selectors.length).toBeGreaterThan(20);
    expect(selectors.filter((selector) => !selector.includes('.espalier'))).toEqual([]);
  });
});
