import { expect, test } from './page.ts';

const other = (page) => page.getByRole('tree', { name: 'The other tree' });
const marked = (canvas) =>
  canvas.locator('[data-mark]').evaluateAll((items) => items.map(({ dataset }) => `${dataset.label} ${dataset.mark}`));

async function openCompare(app, fragment) {
  await app.open(fragment);
  await app.page.locator('summary', { hasText: 'Compare' }).click();
}

test('Compare opens a file, and shows what was added, removed and changed', async ({ app, page }) => {
  await openCompare(app, `#type=any&input=${encodeURIComponent('{"a":1,"old":2,"b":3,"version":"1.10"}')}`);
  const buffer = Buffer.from('new: 0\na: 1\nb: 3\nversion: "1.1"\n');
  await page.getByLabel('Choose a file').setInputFiles({ name: 'other.yaml', mimeType: 'text/plain', buffer });
  await expect(page.getByRole('tabpanel')).toContainText(/other\.yaml.*1 added, 1 removed, 1 changed/);
  await expect.poll(() => marked(app.canvas)).toEqual(['old removed', 'version faulty']);
  await expect.poll(() => marked(other(page))).toEqual(['new added', 'version faulty']);
  await app.button('Put the file away').click();
  await expect(page.getByRole('textbox', { name: 'Second tree' })).toBeVisible();
});

test('only the label of a removed node is struck out', async ({ app, page }) => {
  await openCompare(app, '#type=avl&input=2+1+3');
  await page.getByRole('textbox', { name: 'Second tree' }).fill('2(1,*)');
  await app.button('Compare').click();
  const removed = app.canvas.locator('[data-mark="removed"]');
  await expect(removed.locator('text').first()).toHaveCSS('text-decoration-line', 'line-through');
  await expect(removed.locator('.espalier-badge')).toHaveCSS('text-decoration-line', 'none');
});

test('a node with a fault label stays right of its left child', async ({ app }) => {
  await app.open('#type=red-black&input=10B(5B,*)');
  await app.idle();
  const [parent, child] = await Promise.all(
    ['10', '5'].map((label) => app.node(label).locator('rect').first().boundingBox()),
  );
  expect(child.x + child.width / 2).toBeLessThan(parent.x + parent.width / 4);
});
