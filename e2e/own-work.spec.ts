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
  await app.reload();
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
  await app.reload();
  await app.button('Back to my work').click();
  await app.expectShape('my(own)');

  await app.open('#type=bst&input=1+2');
  await app.expectShape('1(2)');
  await app.draw('1 2 3');
  await app.expectShape('1(2(3))');
  await app.reload();
  await app.reopen('my own');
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
  await app.reload();
  await app.button('Back to my work').click();
  await app.expectShape('set(a,5)');
  await page.getByRole('tab', { name: 'Tree' }).click();
  await expect(page.getByLabel('Value of a')).toHaveValue('5');
});

test('each tab comes back to its own tree, undrawn text or large file', async ({ app, context }) => {
  const [second, third] = [new Espalier(await context.newPage()), new Espalier(await context.newPage())];
  for (const tab of [app, second, third]) await tab.open('#type=expression');
  await app.draw('10 + 20');
  await second.input.fill('2 * (half');
  await third.openFile(
    'sum.txt',
    `${'1 + '.repeat(40_000)}${Math.PI}`.replace(/1/g, (_, at) => (at * 7_919) % 9_973),
  );
  await third.expectNodes(80_001);
  for (const tab of [app, second, third]) await tab.reload();
  await app.expectShape('+(10,20)');
  await expect(app.button('Back to my work')).toBeHidden();
  await expect(second.input).toHaveValue('2 * (half');
  await third.expectNodes(80_001);
  expect((await app.recent()).toSorted()).toEqual(['10 + 20', '2 * (half', 'sum.txt']);
});

test('what a sample or an earlier document replaces outlives a reload, until it is deleted', async ({ app, page }) => {
  await app.open();
  await app.input.fill('half a thought');
  await (await app.examples()).getByText('b a d c e').last().click();
  await app.expectShape('b(a,d(c,e))');
  await app.draw('40 20 60');
  await app.reopen('half a thought');
  await app.reload();
  await expect(app.input).toHaveValue('half a thought');
  expect(await app.recent()).toEqual(['half a thought', '40 20 60']);
  await app.button('Recent').click();
  await app.button('Delete 40 20 60').click();
  await page.keyboard.press('Escape');
  await app.reload();
  expect(await app.recent()).toEqual(['half a thought']);
});

test("Back returns to a large file, and a link's layout stays with the link", async ({ app, page }) => {
  await app.open();
  await app.openFile('keys.txt', Array.from({ length: 200_000 }, (_, at) => at).join(' '));
  await app.expectNodes(200_000);
  await app.idle();
  await app.open('#type=bst&input=1+2&layout=outline');
  await app.expectNodes(2);
  await page.goBack();
  await app.expectNodes(200_000);
  await app.idle();
  // The editor holds only part of so long a text in the page, so all of it is selected by its own key.
  await page.locator('.editor').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('7 8 9');
  await app.button('Draw').click();
  await expect(page).toHaveURL(/#type=bst&input=7\+8\+9&v=1$/);
});

test('Draw, a remedy and a change of convention keep the operations', async ({ app, page }) => {
  await app.open('#type=b-tree&input=1+2+3&order=5&ops=insert+9');
  await app.button('Draw').click();
  await page.getByRole('combobox', { name: 'Textbook' }).selectOption('clrs');
  await app.button('Use order 6').click();
  await expect(page).toHaveURL(/order=6&book=clrs&ops=insert\+9&/);

  await app.open('#type=bst&input=5+3');
  await app.operate('insert 3');
  await app.button('Close the steps').click();
  await app.unfold('Conventions');
  await page.getByRole('combobox', { name: 'Duplicates' }).selectOption('right');
  await app.expectShape('5(3(3))');
});

test('a tree is drawn though the database never answers', async ({ app, page }) => {
  await app.open();
  await app.openFile('keys.txt', Array.from({ length: 200_000 }, (_, at) => at).join(' '));
  await app.expectNodes(200_000);
  await page.addInitScript(() => Object.assign(indexedDB, { open: () => new EventTarget() }));
  await app.reload();
  await expect(page.getByText(/“keys.txt” cannot be shown just now/)).toBeVisible();
  await app.draw('2 1');
  await app.expectShape('2(1)');
  expect(await app.recent()).toEqual(['2 1', 'keys.txt']);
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
  expect(await wouldWarn()).toBe(false);
  await app.reload();
  await expect(app.input).toHaveValue('2 * (half');
});

for (const [where, old] of [
  ['the plain box', '10 20 30 40 50'],
  ['the editor', '10 20\n30 40\n50'],
]) {
  test(`all is selected and pasted over in ${where}, and the old document stays`, async ({ app, page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await app.open();
    await app.draw(old);
    await app.idle();
    await expect(page.locator('.editor')).toHaveCount(old.includes('\n') ? 1 : 0);
    await page.evaluate((text) => navigator.clipboard.writeText(text), `${old} 60`);
    await app.input.press('ControlOrMeta+a');
    await app.input.press('ControlOrMeta+v');
    await app.input.pressSequentially(' 70');
    await app.expectNodes(7);
    await app.reload();
    expect(await app.recent()).toEqual(['10 20 30 40 50 60 70', '10 20 30 40 50']);
  });
}

test("a file's contents reach a link only by Copy link", async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const entries = [];
  await page.exposeFunction('noteEntry', (entry) => entries.push(entry));
  await page.addInitScript(() => {
    for (const method of ['pushState', 'replaceState'])
      history[method] = (...given) => {
        window.noteEntry(JSON.stringify(given));
        History.prototype[method].apply(history, given);
      };
  });
  await app.open('#type=any');
  await app.openFile('tree.json', '{"key": "mango", "left": {"key": "fig"}, "right": {"key": "quince"}}');
  await app.button('Use as Binary search tree').click();
  await app.input.press('End');
  await app.input.pressSequentially(' ');
  await app.operate('insert yam');
  await app.skipToEnd();
  await app.reload();
  await app.expectShape('mango(fig,quince(yam))');
  await app.button('Present').click();
  await app.idle();
  await page.keyboard.press('Escape');
  await app.button('Practice').click();
  await expect(page).toHaveURL(/practice=\d/);
  await page.locator('[popovertarget="teacher"]').first().click();
  await app.button('Make a question').click();
  await expect(page).toHaveURL(/#type=bst&v=1$/);
  await page.goBack();
  await app.idle();
  await page.goBack();
  await expect(app.input).toHaveValue(/mango/);
  await app.button('Copy link').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/input=.*mango/);
  await app.idle();
  expect([entries.length > 3, entries.filter((entry) => /mango|z=/.test(entry))]).toEqual([true, []]);
});

test('the browser is asked to keep the storage once there is work of the user’s own', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  await app.open('#type=bst&input=1+2');
  await app.choose('Trie');
  expect(await page.evaluate(() => window.asked)).toBe(0);
  for (const text of ['ox', 'yak']) await app.draw(text);
  expect(await page.evaluate(() => window.asked)).toBe(1);
});

test('a thousand documents outgrow localStorage, and are found, renamed and saved', async ({ app, page }) => {
  const documents = Array.from({ length: 1_000 }, (_, at) => {
    const work = { type: 'bst', input: `n${at}${' '.repeat(6_000)}`, settings: {}, variables: [], operations: [] };
    return { type: 'bst', time: at, work: { ...work, step: null } };
  });
  await app.open();
  await app.openFile('all.espalier', JSON.stringify({ espalier: 1, documents }));
  await expect(page.getByText('Recent gained 1,000 documents')).toBeVisible();
  await app.reload();
  await app.reopen('n999');
  await app.expectShape('n999');
  await app.button('Recent').click();
  await page.getByLabel('Find a document').fill('n0');
  await app.button('Rename n0').click();
  await page.keyboard.type('The first');
  await page.keyboard.press('Enter');
  await app.reload();
  await app.button('Recent').click();
  const saved = JSON.parse(await app.download(() => app.button('Save all as a file').click())).documents;
  expect([saved.length, saved.at(-1)]).toEqual([1_000, { ...documents[0], title: 'The first' }]);
});
