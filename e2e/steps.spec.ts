import { expect, test } from './page.ts';

/** Steps to the end and back, checks that the way back retraces the way there, and returns each tree seen. */
async function walkBothWays(app) {
  const position = app.timeline.locator('.espalier-position');
  const count = Number((await position.textContent()).split('/')[1]);
  const seen = async (step) => {
    await expect(position).toHaveText(`${step}/${count}`);
    return {
      shape: await app.shape(),
      nodes: await app.canvas.getByRole('treeitem').evaluateAll((items) => items.map((item) => item.ariaLabel)),
      sentence: await app.timeline.locator('.espalier-sentence').textContent(),
    };
  };
  const forward = [await seen(1)];
  for (let step = 2; step <= count; step++) {
    await app.button('Step forward').click();
    forward.push(await seen(step));
  }
  for (let step = count - 1; step >= 1; step--) {
    await app.button('Step back').click();
    expect(await seen(step)).toEqual(forward[step - 1]);
  }
  return { shapes: [...new Set(forward.map(({ shape }) => shape))], last: forward.at(-1) };
}

test('an AVL double rotation steps both ways', async ({ app }) => {
  await app.open('#type=avl&input=3+1&ops=insert+2&step=0');
  expect((await walkBothWays(app)).shapes).toEqual(['3(1)', '3(1(2))', '3(2(1))', '2(1,3)']);
});

test('a red-black delete steps both ways', async ({ app }) => {
  await app.open('#type=red-black&input=2+1+4+3&ops=delete+1&step=0');
  const { shapes, last } = await walkBothWays(app);
  expect(shapes).toEqual(['2(1,4(3))', '2(4(3))', '2(3(4))', '3(2,4)']);
  expect(last.nodes.map((name) => name.split(', ').at(-1))).toEqual(['black', 'black', 'black']);
});

test('a B-tree split steps both ways', async ({ app }) => {
  await app.open('#type=b-tree&input=1+2&ops=insert+3&step=0');
  expect((await walkBothWays(app)).shapes).toEqual(['1 | 2', '1 | 2 | 3', '2(1,3)']);
});

test('an expression reduces both ways, beside its operand stack', async ({ app, page }) => {
  await app.open('#type=expression&input=1%2B2*3&ops=evaluate&step=0');
  expect((await walkBothWays(app)).shapes).toEqual(['+(1,*(2,3))', '+(1,6)', '7']);
  await page.getByRole('slider', { name: 'Step' }).fill('4');
  await expect(page.getByRole('region', { name: 'Operand stack' }).getByRole('button')).toHaveText(['1', '2', '3']);
  await app.button('Close the steps').click();
  await app.expectShape('+(1,*(2,3))');
});

test('a step has its sentence, its line of pseudocode and its node; keys move it', async ({ app, page }) => {
  await app.open('#type=bst&input=3+1+9&ops=insert+7&step=1');
  await page.keyboard.press('.');
  await expect(app.timeline).toContainText('7 < 9, go left');
  await expect(app.timeline.locator('[aria-current]')).toContainText('left');
  await app.expectMarked('lit', ['9']);
  await page.keyboard.press(',');
  await expect(app.timeline).toContainText('7 > 3, go right');
});

test('an operation plays by itself, and a new one finishes the old at once', async ({ app }) => {
  await app.open('#type=bst&input=5');
  await app.operate('insert 1 2 3 4 6 7 8 9');
  await app.operate('delete 9');
  await expect(app.timeline).toContainText('Deleted 9');
  await app.expectShape('5(1(2(3(4))),6(7(8)))');
  await app.page.getByRole('slider', { name: 'Step' }).fill('0');
  await app.expectShape('5(1(2(3(4))),6(7(8(9))))');
});

test('Undo and Redo cover a new input, a node button and a convention', async ({ app, page }) => {
  const shapes = ['3(1(2),9(7))', '5(3,8)', '8(3)', '3(8)'];
  await app.open();
  await app.draw('5 3 8');
  await app.node('5').click();
  await app.inspector.getByRole('button', { name: 'Delete' }).click();
  await app.expectShape(shapes[2]);
  await app.unfold('Conventions');
  await page.getByLabel('Delete by').selectOption('predecessor');
  await app.expectShape(shapes[3]);
  for (const [name, expected] of [
    ['Undo', shapes.slice(0, -1).reverse()],
    ['Redo', shapes.slice(1)],
  ]) {
    for (const shape of expected) {
      await app.button(name).click();
      await app.expectShape(shape);
    }
    await expect(app.button(name)).toBeDisabled();
  }
});

test('an absent key is a notice; an unknown operation is an error that keeps its text', async ({ app, page }) => {
  await app.open();
  await app.operate('delete 44');
  await expect(page.getByRole('status')).toContainText('44');
  await expect(app.alert).toHaveCount(0);
  await app.operate('extract');
  await expect(app.alert).toContainText('Unknown operation "extract"');
  await expect(page.getByRole('textbox', { name: 'Operation' })).toHaveValue('extract');
});

test('the input can be replayed key by key', async ({ app }) => {
  await app.open('#type=bst&input=2+1+3&ops=replay&step=1');
  await app.button('Step back').click();
  expect((await walkBothWays(app)).shapes).toEqual(expect.arrayContaining(['2', '2(1)', '2(1,3)']));
});

test("a heap's array and its tree select each other", async ({ app, page }) => {
  await app.open('#type=heap&input=5+3+8+1');
  const cells = page.getByRole('region', { name: 'Array' }).getByRole('button');
  await expect(cells).toHaveText(['1', '3', '8', '5']);
  await cells.nth(2).click();
  await expect(app.node('8')).toHaveAttribute('aria-selected', 'true');
  await app.node('5').click();
  await expect(cells.nth(3)).toHaveAttribute('aria-pressed', 'true');
});

for (const [type, input, ops, first, last] of [
  ['splay', '3(2(1,*),*)', 'search 1', '3(2(1))', '1(2(3))'],
  ['treap', '2=5 1=9', 'insert 3=1', '2(1)', '3(2(1))'],
  ['b-plus-tree', '1 2', 'insert 3', '1 | 2', '3(1 | 2,3)'],
  ['union-find', 'a(b), c', 'union c b', 'a(b),c', 'a(b,c)'],
  ['segment', '1 2 3', 'set 0 5', '6(3(1,2),3)', '10(7(5,2),3)'],
  ['huffman', 'a=1 b=2 c=4', 'replay', '7(3(a,b),c)', '7(3(a,b),c)'],
]) {
  test(`${type}: "${ops}" steps both ways`, async ({ app }) => {
    await app.open(`#${new URLSearchParams({ type, input, ops, step: '0' })}`);
    const { shapes, last: end } = await walkBothWays(app);
    expect([shapes[0], end.shape]).toEqual([first, last]);
    expect(shapes.length).toBeGreaterThan(1);
  });
}
