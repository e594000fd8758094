import { expect, test } from './page.ts';

const linkOf = (fields) => `#${new URLSearchParams(fields)}`;
const groupsOf = (select) =>
  select
    .locator('optgroup')
    .evaluateAll((groups) => groups.map((it) => [it.label, [...it.children].map(({ value }) => value)]));

test('the calculator shows its values, but not in a link that has none, nor in a question', async ({ app, page }) => {
  await app.open('#type=expression');
  await expect(app.node('+').first()).toContainText('31');
  await app.input.fill('6 / 2');
  await app.expectNodes(3);
  await expect(app.node('/')).toContainText('3');
  await page.getByText('Compare', { exact: true }).click();
  await page.getByRole('textbox', { name: 'Second tree' }).fill('/(6,2)');
  await app.button('Compare').click();
  await expect(page.getByRole('tabpanel')).toContainText('the same');
  await expect(app.node('/')).toContainText('3');
  await app.button('Practice').click();
  await expect(page).toHaveURL(/practice=\d/);
  await expect(page).not.toHaveURL(/values/);
  await app.open('#type=expression&input=8*9&v=1');
  await expect(app.node('8')).toBeVisible();
  await expect(app.node('*')).not.toContainText('72');
});

test('a query plan has no operations, Check or Practice, and homework has them', async ({ app, page }) => {
  const parts = [
    page.getByRole('textbox', { name: 'Operation' }),
    app.button('Practice'),
    app.button('Height'),
    page.getByText('Check', { exact: true }),
  ];
  await app.open(linkOf({ type: 'any', input: '{"val": 2, "left": {"val": 1}, "right": {"val": 3}}' }));
  for (const part of parts) await expect(part).toBeVisible();
  await app.draw('[{"Plan": {"Node Type": "Hash Join", "Plans": [{"Node Type": "Seq Scan"}, {"Node Type": "Hash"}]}}]');
  await expect(app.node('Hash Join')).toBeVisible();
  for (const part of parts) await expect(part).toHaveCount(0);
});

test('the lists of formats begin with those that read the text, then the common ones', async ({ app, page }) => {
  await app.open(linkOf({ type: 'any', input: '[1,null,2,3]' }));
  const formats = page.getByRole('combobox', { name: 'Format', exact: true });
  const groups = await groupsOf(formats);
  expect(groups[0]).toEqual(['Reads this text', expect.arrayContaining(['levelorder', 'nary'])]);
  expect(groups[1]).toEqual(['Common', expect.arrayContaining(['yaml', 'newick'])]);
  const values = groups.flatMap(([, each]) => each);
  expect(new Set(values).size).toBe(values.length);
  await expect(formats.locator('> option')).toHaveText(['Detect']);
  await formats.selectOption('nary');
  await expect(page.getByText('Read as N-ary array', { exact: true })).toBeVisible();

  await page.getByText('Compare', { exact: true }).click();
  await page.getByRole('textbox', { name: 'Second tree' }).fill('digraph { 1 -> 2 }');
  const second = page.getByRole('combobox', { name: 'Format of the second tree' });
  await expect.poll(async () => (await groupsOf(second))[0]).toEqual(['Reads this text', ['dot']]);
});

test('Ctrl+Enter runs code wherever the focus is', async ({ app, page }) => {
  await app.open(linkOf({ type: 'program', input: 'const r = { key: 0, left: null, right: null };' }));
  for (const [key, focused] of [app.input, app.canvas, app.button('Examples')].entries()) {
    await app.input.press('ControlOrMeta+a');
    await app.input.press('Backspace');
    await app.input.fill(`const r = { key: ${key + 1}, left: null, right: null };`);
    await app.idle();
    await focused.focus();
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(app.node(String(key + 1))).toBeVisible();
    await app.idle();
  }
  await expect(page.locator('#examples')).toBeHidden();
});

test('the teacher’s menu says worksheet, and why a question cannot be made', async ({ app, page }) => {
  const menu = page.locator('#teacher');
  await page.goto('./#type=avl&practice=1');
  await app.button('Teacher').click();
  await expect(menu.getByRole('heading')).toContainText('worksheet');
  await expect(menu.getByText('You have drawn no tree')).toBeVisible();
  await expect(app.button('Make a question')).toBeDisabled();
  await page.keyboard.press('Escape');

  await app.open(
    linkOf({ type: 'avl', input: Array.from({ length: 201 }, (_, at) => at).join(' '), ops: 'insert 500' }),
  );
  await app.button('Practice').click();
  await app.button('Teacher').click();
  await expect(menu.getByText('up to 200 nodes')).toBeVisible();
  await expect(app.button('Make a question')).toBeDisabled();
});

const COUNT = 20_000;
const keys = Array.from({ length: COUNT }, (_, at) => `${(at * 7919) % COUNT}`.padEnd(100));

for (const [name, text] of [
  ['many lines', keys.join('\r\n')],
  ['one line', keys.join(' ')],
]) {
  test(`two megabytes in ${name} are edited, drawn when asked, and kept`, async ({ app, page }) => {
    await app.open();
    await app.openFile('keys.txt', text);
    await app.expectNodes(COUNT);
    await expect(page.locator('.editor')).toContainText('7919');
    await app.input.press('ControlOrMeta+End');
    await page.keyboard.type(' -1');
    await app.idle();
    await expect(page.getByText('Not drawn yet: press Draw')).toBeVisible();
    await app.expectNodes(COUNT);
    await page.keyboard.type(' -2');
    await page.keyboard.press('ControlOrMeta+Enter');
    await app.expectNodes(COUNT + 2);
    await page.keyboard.type(' -3');
    await app.button('Draw').click();
    await app.expectNodes(COUNT + 3);

    await app.input.press('ControlOrMeta+End');
    await page.keyboard.type(' -4');
    await app.reload();
    await app.expectNodes(COUNT + 3);
    await app.button('Draw').click();
    await app.expectNodes(COUNT + 4);

    await app.input.press('ControlOrMeta+End');
    await page.keyboard.type(' -5');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('2 1 3');
    await app.expectNodes(3);
    await app.reopen('keys.txt');
    await app.idle();
    await app.button('Draw').click();
    await app.expectNodes(COUNT + 5);
    await app.openFile('other.txt', `-77 ${text}`);
    await app.expectNodes(COUNT + 1);
    await expect(page.locator('.editor')).toContainText('-77');
  });
}
