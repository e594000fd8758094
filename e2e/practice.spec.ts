import { expectNoFindings } from './axe.ts';
import { expect, test } from './page.ts';

const verdict = (page) => page.getByRole('status');
const prompt = (page) => page.getByRole('region', { name: 'Question' }).getByRole('heading');

async function addChild(app, parent, slot, label) {
  await app.node(parent).click();
  await app.node('+').nth(slot).click();
  await app.page.getByRole('textbox', { name: 'Label of the new node' }).fill(label);
  await app.button('Add').click();
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function tabTo(page, target, key = 'Tab') {
  for (let count = 0; count < 30 && !(await target.evaluate((element) => element === document.activeElement)); count++)
    await page.keyboard.press(key);
  await expect(target).toBeFocused();
}

for (const colorScheme of ['light', 'dark']) {
  test(`an AVL double rotation is answered by pointer, wrongly and then rightly (${colorScheme})`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await app.open('#type=avl&practice=11008');
    await expect(prompt(page)).toHaveText('Insert 45. Make the tree that results.');
    await app.expectShape('72(25(65),93)');
    await expect(page.locator('body')).not.toContainText(/rotation|Show the steps/);
    await addChild(app, '65', 0, '45');
    await app.button('Check answer').click();
    await expect(verdict(page)).toContainText(/Not yet.*should not be 25.*Balanced/);
    await app.expectMarked('faulty', ['25']);
    await app.button('Hint').click();
    await expect(verdict(page)).toContainText('Right-left double rotation');
    await expectNoFindings(page, 'a wrong answer');
    await app.button('Show the steps').click();
    await app.skipToEnd();
    await app.expectShape('72(45(25,65),93)');
    await expectNoFindings(page, 'the steps');
    await app.button('Back to my answer').click();
    for (const [label, side] of [
      ['65', 'right'],
      ['25', 'left'],
    ]) {
      await app.node(label).click();
      await app.button(`Rotate ${side}`).click();
    }
    await app.button('Check answer').click();
    await expect(verdict(page)).toContainText('✓ Right');
    await app.button('Progress').click();
    await expect(page.getByRole('row')).toHaveText(/Right-left double rotation.*0 of 1/);
    await expectNoFindings(page, 'a right answer, and the tally');
    await app.button('Clear the tally').click();
    await expect(page.getByRole('row')).toHaveCount(0);
    await app.button('Undo the clearing').click();
    await expect(page.getByRole('row')).toHaveText(/0 of 1/);
  });
}

test('a B-tree split is answered by keyboard alone, wrongly and then rightly', async ({ app, page }) => {
  await app.open('#type=b-tree&input=20(10,30|40)&ops=insert+50&practice=own');
  await tabTo(page, app.canvas);
  await press(page, 'ArrowDown', 'ArrowRight', 'e', 'End');
  await page.keyboard.type(' 50\n');
  await expect(app.canvas).toBeFocused();
  await tabTo(page, app.button('Check answer'));
  await press(page, 'Enter');
  await expect(verdict(page)).toContainText(/Not yet.*Not too full/);
  await expectNoFindings(page, 'a full node');
  await tabTo(page, app.button('Split at 40'), 'Shift+Tab');
  await press(page, 'Enter', 'Control+Enter');
  await expect(verdict(page)).toContainText('✓ Right');
  await expectNoFindings(page, 'a split node');
});

test('nodes are clicked in order, and an embedded question outlasts a reload without leaving anything behind', async ({
  app,
  page,
}) => {
  await app.open('#type=bst&input=2+1+3&ops=postorder&practice=own&embed=1');
  for (const label of ['1', '2']) await app.node(label).click();
  await app.button('Check answer').click();
  await expect(verdict(page)).toContainText('2 does not come next');
  await page.reload();
  await expect(page.getByText('So far: 1, 2')).toBeVisible();
  for (const label of ['2', '3', '2']) await app.node(label).click();
  await app.button('Check answer').click();
  await expect(verdict(page)).toContainText('✓ Right');
  await expectNoFindings(page, 'an order');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('practice takes the conventions, keeps an answer over a reload, and leaves the own work alone', async ({
  app,
  page,
}) => {
  await app.open('#type=avl');
  await app.draw('7 8 9');
  await app.unfold('Conventions');
  await page.getByLabel('Delete by').selectOption('predecessor');
  await expect(page).toHaveURL(/predecessor/);
  await app.button('Practice').click();
  await expect(page).toHaveURL(/#type=avl&delete=predecessor&practice=\d+/);
  await app.canvas.getByRole('treeitem').first().click();
  await page.getByRole('textbox', { name: 'Label' }).fill('555');
  await prompt(page).click();
  await expect(app.node('555')).toBeVisible();
  await page.reload();
  await expect(app.node('555')).toBeVisible();
  await page.keyboard.press('Control+z');
  await app.button('Leave practice').click();
  await expect(app.input).toHaveValue('7 8 9');
  await expect(page).toHaveURL(/input=7\+8\+9/);
});

test('a teacher turns their own work into a question, and downloads a worksheet', async ({ app, page }) => {
  await app.open('#type=heap&input=5+3&ops=insert+1&ops=array&step=0');
  await app.button('Practice').click();
  await app.button('Teacher').click();
  await page.getByLabel('Questions').fill('2');
  expect(
    String(await app.download(() => app.button('Download a worksheet').click())).match(/class="solution"/g),
  ).toHaveLength(2);
  await expectNoFindings(page, 'the teacher’s menu');
  await app.button('Make a question').click();
  await app.reload();
  await page.getByRole('textbox', { name: 'Answer' }).fill('[1, 5, 3]');
  await page.keyboard.press('Enter');
  await expect(verdict(page)).toContainText('✓ Right');
});

test('Cancel adds no node, and a hint before the first check costs no mark', async ({ app, page }) => {
  await app.open('#type=bst&practice=0');
  await app.button('Hint').click();
  await expect(verdict(page)).toContainText('Hint:');
  await app.node('75').click();
  await app.node('+').last().click();
  await page.getByRole('textbox', { name: 'Label of the new node' }).fill('99');
  await app.button('Cancel').click();
  await expect(page.getByRole('textbox', { name: 'Label', exact: true })).toHaveValue('75');
  await app.expectNodes(4);
  await addChild(app, '75', 1, '82');
  await app.button('Check answer').click();
  await app.button('Progress').click();
  await expect(page.getByRole('row')).toHaveText(/1 of 1/);
});

test('the click after typing a label does what it was aimed at', async ({ app, page }) => {
  await app.open('#type=bst&input=50+30+70&ops=insert+20+40&practice=own');
  const fresh = page.getByRole('textbox', { name: 'Label of the new node' });
  const label = page.getByRole('textbox', { name: 'Label', exact: true });
  await app.node('30').click();
  await app.node('+').first().click();
  await fresh.fill('20');
  await app.node('+').last().click({ delay: 400 });
  await fresh.fill('40');
  await app.node('70').click({ delay: 400 });
  await expect(label).toHaveValue('70');
  await label.fill('a much longer label');
  await app.node('50').click({ delay: 400 });
  await expect(label).toHaveValue('50');
  await label.fill('55');
  await app.button('Rotate right').click({ delay: 400 });
  await app.expectShape('30(20,55(40,a much longer label))');
});

test('an answer that is empty or cannot be read costs no mark, and a question shows its variables', async ({
  app,
  page,
}) => {
  await app.open('#type=expression&practice=1');
  const answer = page.getByRole('textbox', { name: 'Answer' });
  for (const text of ['', '???']) {
    await answer.fill(text);
    await app.button('Check answer').click();
    await expect(verdict(page)).toContainText(/Cannot tell.*costs no mark/);
  }
  await app.button('Hint').click();
  await expect(verdict(page)).toContainText('visit each child');
  await answer.fill('Answer: a hcg** − d×');
  await app.button('Check answer').click();
  await app.button('Progress').click();
  await expect(page.getByRole('row')).toHaveText(/1 of 1/);

  await app.open('#type=expression&input=set+x+7');
  await app.node('set').click();
  await app.draw('x / 2');
  await app.button('Practice').click();
  await app.button('Teacher').click();
  await app.button('Make a question').click();
  await expect(page.getByRole('region', { name: 'Question' })).toContainText('Variables: x = 7');
  await answer.fill('7/2');
  await app.button('Check answer').click();
  await expect(verdict(page)).toContainText('✓ Right');
});

test('editing by hand keeps the labels of edges', async ({ app, page }) => {
  await app.open(`#type=any&input=${encodeURIComponent('digraph { a -> b [label=yes]; a -> c [label=no] }')}`);
  await app.node('a').click();
  await app.button('Edit by hand').click();
  await app.button('Done').waitFor();
  await app.node('b').click();
  await page.getByRole('textbox', { name: 'Label', exact: true }).fill('rain');
  await app.button('Done').click();
  await app.expectShape('a(rain,c)');
  await expect(app.canvas).toContainText('yes');
});

test('a question names its true case, states what its answer depends on, and takes words', async ({ app, page }) => {
  await app.open('#type=red-black&practice=9002');
  await app.button('Hint').click();
  await expect(verdict(page)).toContainText('zigzag');
  await app.open('#type=b-plus-tree&practice=420060');
  await expect(page.getByRole('region', { name: 'Question' })).toContainText('A deleted key in an inner node: Stays');
  await app.open('#type=avl&practice=22000&topic=height');
  await expect(prompt(page)).toHaveText('Type the height of the tree.');
  const levels = await app.canvas.getByRole('treeitem').evaluateAll((items) => items.map((item) => item.ariaLevel));
  await page.getByRole('textbox', { name: 'Answer' }).fill(`${Math.max(...levels) - 1} edges`);
  await app.button('Check answer').click();
  await expect(verdict(page)).toContainText('✓ Right');
});

test('a switch of type keeps the link’s textbook, also past a type that has none', async ({ app, page }) => {
  await app.open('#type=b-tree&book=clrs&practice=12');
  await page.getByRole('radio', { name: 'Expression' }).click();
  await expect(page).toHaveURL(/type=expression&practice/);
  await app.button('More types').click();
  await page.getByRole('radio', { name: 'Heap' }).click();
  await expect(page).toHaveURL(/type=heap&book=clrs&practice/);
});

test('Back leads to the question before, and from the first to the own work', async ({ app, page }) => {
  await app.open('#type=avl&input=7+8+9');
  await app.button('Practice').click();
  await expect(page).toHaveURL(/practice=\d/);
  const [first, wording] = [page.url(), await prompt(page).textContent()];
  await app.button('Next question').click();
  await expect(page).not.toHaveURL(first);
  await page.goBack();
  await expect(prompt(page)).toHaveText(wording);
  await page.goBack();
  await expect(app.input).toHaveValue('7 8 9');
});

test('a bad seed is named, with a way on', async ({ app, page }) => {
  await page.goto('./#type=avl&practice=seven');
  await expect(app.alert).toContainText('999,999,999');
  await app.button('Another question').click();
  await expect(prompt(page)).toContainText('Insert');
});

test('a tree that is edited by hand writes its text, and Undo takes each edit back', async ({ app }) => {
  await app.open('#type=red-black&input=2+1');
  await app.node('2').click();
  await app.button('Edit by hand').click();
  await app.button('Done').waitFor();
  await addChild(app, '2', 0, '3');
  await expect(app.input).toHaveValue('2(1:R,3:R)');
  await app.button('Recolour').click();
  await expect(app.input).toHaveValue('2(1:R,3)');
  await app.node('1').click();
  await app.button('Move').click();
  await app.node('3').click();
  await app.node('+').first().click();
  await expect(app.input).toHaveValue('2(*,3(1:R,*))');
  await expectNoFindings(app.page, 'editing by hand');
  await app.button('Undo').click();
  await expect(app.input).toHaveValue('2(1:R,3)');
  await expect(app.node('1')).toHaveAttribute('aria-level', '2');
  await app.button('Done').click();
  await app.expectMarked('faulty', ['2']);
});

test('steps are exported as a filmstrip', async ({ app, page }) => {
  await app.open('#type=avl&input=3+1&ops=insert+2&step=0');
  await app.button('Export').click();
  await page.getByRole('combobox', { name: 'Steps' }).selectOption('changes');
  await expect(app.button('Download JSON')).toHaveCount(0);
  expect(String(await app.download(() => app.button('Download SVG').click()))).toContain('4. Rotate right at 3');
  expect((await app.export('Download PNG')).subarray(1, 4).toString()).toBe('PNG');
});
