import { expect, test } from './page.ts';

test('the further types are one press away, and the chosen one stays in sight', async ({ app, page }) => {
  await app.open();
  const radios = page.getByRole('radiogroup', { name: 'Tree type' }).getByRole('radio');
  const count = await radios.count();
  await app.choose('Treap');
  await expect(radios).toHaveCount(count + 1);
  await expect(page.getByRole('radio', { name: 'Treap' })).toBeChecked();
});

for (const [link, tool] of [
  ['#type=segment', 'More types'],
  ['#type=segment&practice=1', 'Teacher'],
]) {
  test(`at ${link} on a wide screen, the longest further type pushes no other out of sight`, async ({ app, page }) => {
    await page.goto(`./${link}`);
    await expect(app.button(tool)).not.toHaveCSS('font-size', '0px');
    const labels = page.getByRole('radiogroup', { name: 'Tree type' }).locator('label');
    await expect(labels).toHaveCount(9);
    for (const label of await labels.all()) await expect(label).toBeInViewport({ ratio: 0.99 });
  });
}

test('a given tree is the start, and a broken rule is named at its node and refuses what needs it', async ({ app }) => {
  await app.open('#type=avl');
  await app.draw('4(2(1,3),6)');
  await app.operate('insert 0');
  await app.skipToEnd();
  await app.expectShape('2(1(0),4(3,6))');
  await app.draw('3(2(1,*),*)');
  await app.expectMarked('faulty', ['3']);
  await expect(app.node('3')).toContainText('unbalanced');
  await app.operate('insert 9');
  await expect(app.alert).toContainText('insert');
  await app.expectShape('3(2(1))');
});

test('Any tree offers the types whose rules it keeps', async ({ app, page }) => {
  await app.open('#type=any&input=[2,1,3]');
  await expect(app.button('Use as AVL')).toBeVisible();
  await expect(app.button('Use as Heap')).toHaveCount(0);
  await app.button('Use as AVL').click();
  await expect(page.getByRole('radio', { name: 'AVL' })).toBeChecked();
  await app.expectShape('2(1,3)');
});

test('a textbook sets its conventions, and one that is then chosen wins', async ({ app, page }) => {
  await app.open('#type=heap&input=1+2+3');
  await page.getByLabel('Textbook').selectOption('clrs');
  await app.expectShape('3(2,1)');
  await page.getByLabel('Build by').selectOption('insert');
  await app.expectShape('3(1,2)');
  await expect(page.getByLabel('Textbook')).toHaveValue('clrs');
});

test('Check passes no tree that was built from keys, and offers the tree that the list spells', async ({
  app,
  page,
}) => {
  await app.open('#type=avl&input=1+2+3');
  await page.getByText('Check', { exact: true }).click();
  const panel = page.getByRole('tabpanel');
  await expect(panel).toContainText('Cannot tell. Espalier built this tree');
  await expect(panel).not.toContainText(': yes');
  await app.button('Read the list as a level order').click();
  await app.expectShape('1(2,3)');
  await expect(panel).toContainText('No. The rule "Search tree" is broken.');
});

test('Check holds a B-tree to the rules of B-trees, and is absent for an expression', async ({ app, page }) => {
  await app.open('#type=b-tree&input=20(5|10,30)');
  await page.getByText('Check', { exact: true }).click();
  await expect(page.getByText('Search tree: yes.')).toBeVisible();
  await app.choose('Expression');
  await expect(page.getByText('Check', { exact: true })).toHaveCount(0);
});
