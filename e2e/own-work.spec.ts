import { Espalier, expect, test } from './page.ts';

test("a reload brings back every type's work", async ({ app }) => {
  await app.open();
  await app.draw('2 1');
  await app.choose('Trie');
  await app.draw('ox');
  await app.expectShape('•(o(x))');
  await app.choose('Expression');
  await app.draw('a - b');
  await app.input.fill('a - b -');
  await app.reloadAt(/input=a\+-\+b&/);
  await app.expectShape('-(a,b)');
  await expect(app.input).toHaveValue('a - b -');
  await app.choose('Trie');
  await app.expectShape('•(o(x))');
  await app.choose('Binary search tree');
  await app.expectShape('2(1)');
});

test("someone's link leaves the user's work alone, also once it is changed", async ({ app, page }) => {
  await app.open();
  await app.draw('my own');
  await expect(page).toHaveURL(/input=my/);
  await app.open('#type=bst&input=1+2');
  await app.expectShape('1(2)');
  await app.reloadAt(/input=1\+2&/);
  await app.button('Back to my work').click();
  await app.expectShape('my(own)');

  await app.open('#type=bst&input=1+2');
  await app.expectShape('1(2)');
  await app.draw('1 2 3');
  await app.expectShape('1(2(3))');
  await app.reloadAt(/input=1\+2\+3&/);
  await app.button('Restore').click();
  await app.expectShape('my(own)');
});

test("a panel's tree leaves the user's work and variables alone", async ({ app, page }) => {
  await app.open('#type=expression');
  await app.draw('a = 5');
  await app.node('set').click();
  await expect(page.getByLabel('Value of a')).toHaveValue('5');
  await page.getByRole('tab', { name: 'Sets' }).click();
  await app.button('Show as tree').click();
  await app.expectShape('&(|(a,b),c)');
  await app.reloadAt(/var=c/);
  await app.button('Back to my work').click();
  await app.expectShape('set(a,5)');
  await page.getByRole('tab', { name: 'Tree' }).click();
  await expect(page.getByLabel('Value of a')).toHaveValue('5');
});

test('two tabs on one type keep both trees, and a third type follows the other tab', async ({ app, page, context }) => {
  const other = new Espalier(await context.newPage());
  await app.open();
  await other.open();
  await app.draw('1 2');
  await app.choose('AVL');
  await app.draw('8 9');
  await expect.poll(() => other.saved('work:avl')).toContain('"input":"8 9"');
  await other.draw('3 4');
  await other.expectShape('3(4)');
  await other.choose('AVL');
  await other.expectShape('8(9)');
  await page.close();
  await other.button('Restore').click();
  await other.expectShape('1(2)');
});

test('typed text that a sample replaces can be put back', async ({ app }) => {
  await app.open();
  await app.input.fill('half a thought');
  await app.button('b a d c e').click();
  await app.expectShape('b(a,d(c,e))');
  await app.button('Put it back').click();
  await expect(app.input).toHaveValue('half a thought');
});

test('operations are listed, and can be undone after a reload', async ({ app, page }) => {
  await app.open('#type=bst&input=5&ops=insert+1&ops=insert+9');
  await expect(page.getByRole('status')).toContainText('After insert 1; insert 9');
  await app.button('Undo').click();
  await app.expectShape('5(1)');
  await app.button('Redo').click();
  await app.expectShape('5(1,9)');
});

test("text typed over a sample outlives a panel's tree", async ({ app, page }) => {
  await app.open('#type=expression');
  await app.input.fill('2 * (half');
  await page.getByRole('tab', { name: 'Sets' }).click();
  await app.button('Show as tree').click();
  await app.expectShape('&(|(a,b),c)');
  await app.button('Back to my work').click();
  await expect(app.input).toHaveValue('2 * (half');
});

test('a reload straight after a large file is drawn brings it back', async ({ app, page }) => {
  await app.open();
  await app.openFile('keys.txt', Array.from({ length: 200_000 }, (_, at) => at).join(' '));
  await app.canvas.and(page.locator('[data-nodes="200000"]')).waitFor();
  await page.reload();
  await app.expectNodes(200_000);
});

test('full storage is tried again, and leaving meanwhile gets a warning', async ({ app, page }) => {
  const wouldWarn = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await app.open('#type=expression');
  await page.evaluate(() => {
    window.setItem = Storage.prototype.setItem;
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await app.input.fill('2 * (half');
  await expect(page.getByText('Autosave is not working')).toBeVisible();
  await expect.poll(wouldWarn).toBe(true);
  await page.evaluate(() => void Object.assign(Storage.prototype, { setItem: window.setItem }));
  await expect(page.getByText('Autosave is not working')).toBeHidden();
  expect([await app.saved('work:expression'), await wouldWarn()]).toEqual([expect.stringContaining('half'), false]);
});
