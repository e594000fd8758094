import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, test } from './page.ts';

const draw = (...args) => String(execFileSync(process.execPath, ['lib/cli.js', 'draw', '--type', 'avl', ...args]));

test('a figure is set up in Settings, lasts in the link, and is exported as the command draws it', async ({
  app,
  page,
}) => {
  await app.open('#type=avl&input=1+2+3+4');
  await app.button('Settings').click();
  await page.getByLabel('Book style').click();
  await page.getByText('Hide and mark').click();
  await page.getByLabel('Hide badges').click();
  await page.getByLabel('Mark labels').fill('3');
  await expect(page).toHaveURL(/style=book&hide=badges&mark=3/);
  await app.reload();
  await expect(app.node('3')).toHaveText('3');
  await expect(app.node('3')).toHaveAccessibleName(/marked/);
  const { width, height } = await app.node('2').boundingBox();
  expect(width).toBeCloseTo(height, 0);
  const figure = ['--style', 'book', '--hide', 'badges', '--mark', '3'];
  expect(String(await app.export('Download SVG'))).toBe(draw('--text', '1 2 3 4', '--format', 'svg', ...figure));
});

test('a link that marks what is not there says so, and is black on white in the dark', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open('#type=avl&input=1+2&style=book&mark=9');
  await expect(page.getByText('No node to mark has the label 9').first()).toBeVisible();
  await expect(page.getByRole('tree')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(app.node('1')).toHaveCSS('fill', 'rgb(0, 0, 0)');
});

test('an HTML file plays a blank figure in book style, with its mark', async ({ page }, testInfo) => {
  const file = testInfo.outputPath('figure.html');
  draw('--text', '1 2', '--ops', 'insert 3', '--style', 'book', '--hide', 'labels,badges', '--mark', '2', '-o', file);
  await page.goto(pathToFileURL(file).href);
  await expect(page.getByRole('treeitem')).toHaveText(['', '']);
  await expect(page.getByRole('treeitem').last()).toHaveAccessibleName(/marked/);
  await expect(page.getByRole('tree')).toHaveAttribute('data-book');
});
