import { readFileSync } from 'node:fs';
import { expect, test } from './page.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

/** Puts entries into localStorage once, before the page starts. */
function preload(page, entries) {
  return page.addInitScript((all) => localStorage.length === 0 && Object.assign(localStorage, all), entries);
}

// What version 1 stored must open whole for ever. Never edit these fixtures: add a folder for a new version.
test.describe('format version 1', () => {
  async function expectAvlWork(app) {
    await app.expectNodes(6);
    await app.button('Fit').click();
    await app.expectShape('7(5(3(*,*),6(*,*)),8(*,9(*,*)))');
    const [root, child] = [await app.node('7').boundingBox(), await app.node('5').boundingBox()];
    expect(child.x).toBeGreaterThan(root.x);
    await expect(app.timeline.locator('.espalier-position')).toHaveText(/^2\//);
    await app.skipToEnd();
    await app.expectShape('6(5(3(*,*),*),8(*,9(*,*)))');
  }

  test('a readable link opens', async ({ app }) => {
    await app.open(JSON.parse(fixture('v1/links.json')).readable);
    await expectAvlWork(app);
  });

  test('a compressed link opens', async ({ app }) => {
    await app.open(JSON.parse(fixture('v1/links.json')).compressed);
    await app.expectNodes(401);
    await app.canvas.press('Enter');
    await expect(app.result).toContainText('206/3');
  });

  test('a file of all documents is restored beside the work that is there', async ({ app, page }) => {
    await app.open();
    await app.draw('my own');
    await app.openFile('documents.espalier', fixture('v1/documents.espalier'));
    await expect(page.getByText('Recent gained 3 documents')).toBeVisible();
    expect((await app.recent()).toSorted()).toEqual(['Homework 3', 'a + (1', 'my own', 'staff.csv']);
    await app.reopen('Homework 3');
    await app.expectNodes(3);
    await app.reopen('staff.csv');
    await app.expectShape('Ann(Bo)');
    await app.reopen('a + (1');
    await expect(app.input).toHaveValue('a + (1');
  });

  test('a saved file opens', async ({ app }) => {
    await app.open();
    await app.openFile('renamed.json', fixture('v1/work.espalier'));
    await expectAvlWork(app);
  });

  test('an autosave opens', async ({ app, page }) => {
    await preload(page, JSON.parse(fixture('v1/autosave.json')));
    await app.open();
    await expectAvlWork(app);
    await app.choose('Expression');
    await expect(app.input).toHaveValue('x * 2 +');
    await expect(page.getByLabel('Value of x')).toHaveValue('1/3');
    await app.reopen('shelved keys');
    await expect(app.input).toHaveValue('shelved keys');
    for (const [name, result] of Object.entries({
      Sets: '{2, 4, 6}',
      Stacks: "['s', 'p', 'a', 'm', 'toast', 'ham']",
      Sort: "[('plum', 1), ('lime', 2), ('pear', 3)",
      Reverse: "'sgge'",
      Tables: "[{'ph': 6.5}, {'ph': 8}]",
    })) {
      await page.getByRole('tab', { name }).click();
      await expect(page.getByRole('status', { name: 'Result', exact: true })).toContainText(result);
    }
  });
});

test('the address holds the work, down to the step', async ({ app, page, browser }) => {
  await app.open('#type=heap&input=4+2+7');
  await page.getByRole('combobox', { name: 'Heap' }).selectOption('max');
  await app.operate('extract');
  await app.skipToEnd();
  const position = await app.timeline.locator('.espalier-position').textContent();
  await expect(page).toHaveURL(
    new RegExp(`#type=heap&input=4\\+2\\+7&heap=max&ops=extract&step=${Number.parseInt(position, 10) - 1}&v=1$`),
  );
  const elsewhere = await browser.newPage();
  await elsewhere.goto(page.url());
  await expect(elsewhere.locator('.espalier-position')).toHaveText(position);
  await expect(elsewhere.getByRole('treeitem')).toHaveText(['4', '2']);
  await elsewhere.close();
});

test('work too large for a link is saved as a file that restores it', async ({ app }) => {
  await app.open('#type=avl');
  await app.openFile('keys.txt', Array.from({ length: 20_000 }, (_, at) => at * 7_919).join(' '));
  await app.expectNodes(20_000);
  const file = await app.download(() => app.button('Copy link').click());
  await app.choose('Heap');
  await app.openFile('avl.espalier', file);
  await app.expectNodes(20_000);
  await expect(app.page.getByRole('radio', { name: 'AVL' })).toBeChecked();
});

for (const [kind, link, text, cause] of [
  ['newer', '#type=bst&input=1&v=99', '{"espalier":99}', 'newer Espalier'],
  ['damaged', '#z=eJwrqSxI&v=1', '{"espalier":1,"work":{"inp', 'damaged'],
]) {
  test(`a ${kind} link or file gets a message, and the address is left as it is`, async ({ app, page }) => {
    await app.open(link);
    await expect(app.alert).toContainText(new RegExp(`link.*${cause}`));
    await app.openFile('work.espalier', text);
    await expect(app.alert).toContainText(new RegExp(`work.espalier.*${cause}`));
    expect(new URL(page.url()).hash).toBe(link);
  });

  test(`a ${kind} autosave gets a message and is left untouched`, async ({ app, page }) => {
    await preload(page, { 'espalier:work:bst': text });
    await app.open();
    await expect(app.alert).toContainText(cause);
    await app.draw('2 1');
    await app.expectShape('2(1)');
    await app.reload();
    await app.expectShape('2(1)');
    expect(await app.saved('work:bst')).toBe(text);
  });
}

for (const [kind, method] of [
  ['full', 'setItem'],
  ['blocked', 'getItem'],
]) {
  test(`${kind} storage gets a message and breaks nothing`, async ({ app, page }) => {
    await page.addInitScript((name) => {
      Storage.prototype[name] = () => {
        throw new DOMException('Refused');
      };
    }, method);
    await app.open();
    await app.draw('2 1');
    await app.expectShape('2(1)');
    await expect(page.getByText('Autosave is not working')).toBeVisible();
  });
}
