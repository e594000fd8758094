import AxeBuilder from '@axe-core/playwright';
import { Espalier, expect, test } from './page.ts';

const TITLES = ['Sets', 'Stacks', 'Sort', 'Reverse', 'Tables'];

async function turnTo({ page }: Espalier, title: string) {
  await page.getByRole('tab', { name: title, exact: true }).click();
  const root = page.getByRole('tabpanel', { name: title });
  const named = (role: Parameters<typeof root.getByRole>[0]) => (name: string) =>
    root.getByRole(role, { name, exact: true });
  const result = named('status')('Result');
  await expect(result).toBeVisible();
  return {
    root,
    result,
    alert: root.getByRole('alert'),
    box: named('textbox'),
    button: named('button'),
    choose: (name: string, label: string) => named('combobox')(name).selectOption({ label }),
    items: (name: string) => named('list')(name).getByRole('listitem'),
    rows: (name: string) => named('table')(name).getByRole('row'),
    unfold: (name: string) => root.locator('summary', { hasText: new RegExp(`^${name}`) }).click(),
  };
}

async function open(app: Espalier, title: string) {
  await app.open();
  return turnTo(app, title);
}

test('Sets answers as the user types, with a Venn diagram, a trace and a tree', async ({ app }) => {
  const { root, result, box, button, unfold } = await open(app, 'Sets');
  await expect(result).toHaveText('{3, 6, 12}');
  await button('Remove set c').click();
  await box('Items of set a').fill('spam');
  await box('Items of set b').fill('s c a m');
  await box('Set expression').fill('');
  await box('Set expression').pressSequentially('a - b');
  await expect(result).toHaveText("{'p'}");
  await expect(box('Items of set a')).toHaveAccessibleDescription("Read as the word 'spam'");
  await expect(root.getByRole('img')).toHaveAccessibleName(/In a only, shaded: 'p'\. In b only: 'c'\./);
  await unfold('Trace');
  await expect(root.getByRole('group', { name: 'Trace log' })).toContainText("b.has('p')");

  await button('Show as tree').click();
  await app.expectShape('-(a,b)');
  await app.node('b').click();
  await expect(app.inspector).toContainText("{'s', 'c', 'a', 'm'}");
  await button('Put back c').click();
  await expect(box('Items of set c')).toHaveValue('{3, 6, 9, 12, 15}');
});

test('Sets names the cause and place of bad input, and recovers', async ({ app }) => {
  const { result, alert, box, button } = await open(app, 'Sets');
  await box('Set expression').fill('a & d');
  await expect(alert).toContainText('The name "d" is not defined (line 1, column 5)');
  await button('Add a set').click();
  await app.page.keyboard.type('[1, 2');
  await expect(alert).toContainText('never closed (line 1, column 1)');
  await app.page.keyboard.type(']');
  await expect(result).toHaveText('{1, 2}');
  await expect(alert).toHaveCount(0);
});

test('plain data is data, and the other reading is one press away and is remembered', async ({ app, page }) => {
  const sort = await open(app, 'Sort');
  await sort.box('Items to sort').fill('2024-01-05, 2023-12-31');
  await expect(sort.result).toHaveText("['2023-12-31', '2024-01-05']");
  await sort.button('Calculate: (2018, 1980)').click();
  await expect(sort.result).toHaveText('(1980, 2018)');
  await expect(sort.box('Items to sort')).toHaveValue('2024-01-05, 2023-12-31');
  await expect(sort.root.getByRole('button', { name: /^As data/ })).toBeFocused();
  await expect.poll(() => app.saved('panels')).toContain('"itemsReadAs":"expression"');
  await page.reload();
  await turnTo(app, 'Sort');
  await expect(sort.result).toHaveText('(1980, 2018)');
  await sort.box('Items to sort').fill('555-9876, 555-1234');
  await expect(sort.result).toHaveText("['555-1234', '555-9876']");

  const sets = await turnTo(app, 'Sets');
  await sets.box('Items of set a').fill('{red, green}');
  await sets.box('Items of set b').fill('race-car, red');
  await sets.box('Set expression').fill('a ∩ b');
  await expect(sets.result).toHaveText("{'red'}");
  await expect(sets.box('Set expression')).toHaveAccessibleDescription('Read as a & b');

  const stacks = await turnTo(app, 'Stacks');
  await stacks.box('Item to push').fill('(');
  await stacks.button('Push on y').click();
  await expect(stacks.items('Stack y, top first').first()).toHaveText("2 '('");
  await stacks.box('Start y from').fill('007');
  await expect(stacks.items('Stack y, top first')).toHaveText(["1 '('", "0 '007'"]);
  await stacks.button('As numbers: [7]').click();
  await expect(stacks.items('Stack y, top first')).toHaveText(["1 '('", '0 7']);

  const tables = await turnTo(app, 'Tables');
  await tables.box('Rows of table trees').fill('soil\tphone\nloam\t+4420');
  await expect(tables.rows('Result table').last()).toHaveText('loam+44206.5');
  await tables.button('As numbers: 4420').click();
  await expect(tables.rows('Result table').last()).toHaveText('loam44206.5');
});

test('items keep their spelling, and are ordered by their value', async ({ app }) => {
  const sort = await open(app, 'Sort');
  await sort.box('Items to sort').fill('$12.99\n\n$1,200.00\n$4.20\n');
  await expect(sort.result).toHaveText('[$4.20, $12.99, $1,200.00]');
  await expect(sort.box('Items to sort')).toHaveAccessibleDescription(/empty cell in row 2/);
  await sort.box('Items to sort').fill('85% 92% 78%');
  await expect(sort.result).toHaveText('[78%, 85%, 92%]');
  await sort.box('Items to sort').fill('1/2/2024 2/1/2024');
  await sort.choose('Dates', 'Day first');
  await expect(sort.result).toHaveText("['2/1/2024', '1/2/2024']");

  const sets = await turnTo(app, 'Sets');
  await sets.box('Set expression').fill('a and b');
  await expect(sets.alert).toContainText('Write & for the items in both');

  const reverse = await turnTo(app, 'Reverse');
  await reverse.box('Sequence').fill('12345');
  await reverse.button("As characters: '12345'").click();
  await expect(reverse.result).toHaveText("'54321'");
});

test('Enter presses the marked button, which is Insert again in another type', async ({ app, page }) => {
  await app.open('#type=bst&input=2+1+3');
  const box = page.getByRole('textbox', { name: 'Operation' });
  const marked = page.locator('.operation [aria-keyshortcuts="Enter"]');
  await box.fill('1');
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(marked).toHaveText('Delete');
  await app.choose('AVL');
  await expect(marked).toHaveText('Insert');
  await box.fill('777');
  await box.press('Enter');
  await expect(app.node('777')).toBeVisible();
});

test('long work can be cancelled, and is overtaken by the next edit', async ({ app }) => {
  const { root, result, box, button, choose } = await open(app, 'Sets');
  await choose('Implementation', 'List-backed');
  await box('Items of set a').fill('range(1000000)');
  await expect(root.getByRole('progressbar')).toBeInViewport();
  await button('Cancel').click();
  await button('Try again').click();
  await expect(root.getByRole('progressbar')).toBeVisible();
  await box('Items of set a').fill('9');
  await expect(result).toHaveText('{9, 6, 12}');
  await expect(root.getByRole('progressbar')).toHaveCount(0);
});

test('Stacks pushes and pops, and an underflow leaves no mark', async ({ app }) => {
  const { result, alert, box, button, items, choose } = await open(app, 'Stacks');
  await box('Start x from').fill('ab');
  await button('Push on x').click();
  await expect(items('Stack x, top first')).toHaveText(["2 'toast'", "1 'b'", "0 'a'"]);
  await button('Pop y').click({ clickCount: 3 });
  await expect(alert).toHaveText('Cannot pop y. Stack underflow: the stack is empty');
  await button('Push on y').click();
  await expect(result).toHaveText("Stack(['a', 'b', 'toast', 'toast'])");
  await expect(items('Stack x + y, top first')).toHaveCount(4);

  await choose('Implementation', 'Linked pairs');
  await button('Show pairs of y as a tree').click();
  await app.expectShape("(,)('toast',None)");
  await button('Start again').click();
  await expect(result).toHaveText("Stack(['a', 'b', 'ham', 'eggs'])");
});

test('a packed stack shows its use, and stays whole after an overflow', async ({ app }) => {
  const { root, alert, box, button, items, choose } = await open(app, 'Stacks');
  await choose('Implementation', 'Packed bytes');
  await expect(root).toContainText('8 of 2,048 bytes');
  await box('Item to push').fill("'x' * 2048");
  await button('Push on x').click();
  await expect(alert).toContainText('Stack overflow: the string needs 2,049 bytes, with 2,040 of 2,048 free');
  await expect(items('Stack x, top first')).toHaveCount(4);
});

test('the races draw a bar for each implementation, at sizes that the user sets', async ({ app }) => {
  const sets = await open(app, 'Sets');
  await sets.unfold('Race');
  await sets.button('Race').click();
  await expect(sets.rows('Sets of 50, 20, 10 and 5 items, 5 times')).toHaveText([
    /^List-backed[\d.,]+ [mµ]s$/,
    /^Hashed/,
    /^Built-in Set/,
  ]);

  const { root, alert, box, button, rows, unfold } = await turnTo(app, 'Stacks');
  await unfold('Race');
  await box('Rounds').fill('2000000');
  await button('Race').click();
  await button('Cancel').click();
  await expect(root).toContainText('The race was cancelled.');
  await expect(button('Race')).toBeFocused();
  await box('Rounds').fill('none');
  await button('Race').click();
  await expect(alert).toContainText('Expected a whole number');
  await box('Rounds').fill('3');
  await box('Reads').fill('7');
  await box('Reads').press('Enter');
  await expect(rows('7 reads a round')).toHaveCount(5);
});

test('Sort takes a rule, counts comparisons and steps through the insertion sort', async ({ app }) => {
  const { root, result, alert, box, button, items, rows, choose } = await open(app, 'Sort');
  await choose('Sort by', 'Field');
  await expect(result).toContainText("[('plum', 1), ('lime', 2)");
  await box('Items to sort').fill('3 1 2');
  await expect(alert).toHaveText('An item is a number, which has no field 1');
  await choose('Sort by', 'Comes before');
  await box('Test in x and y').fill('x >= y');
  await expect(result).toHaveText('[3, 2, 1]');
  await expect(rows('Comparisons')).toHaveText([/^Merge sort\d$/, 'Insertion sort3']);
  await button('Next step').click({ clickCount: 2 });
  await expect(root).toContainText('Does 1 come before 3? No.');
  await root.getByRole('slider').press('End');
  await expect(items('Placed')).toHaveText(['3', '2', '1']);
});

test('Reverse draws its recursion, lists arrangements and refuses too many', async ({ app }) => {
  const { root, result, alert, box, button, items, choose } = await open(app, 'Reverse');
  await expect(result).toHaveText("'maps'");
  await button('Show as tree').click();
  await app.expectNodes(7);
  await box('Sequence').fill('abc');
  await choose('Positions', 'From 1');
  await expect(items('Reversed')).toHaveText(["1 'c'", "2 'b'", "3 'a'"]);
  await expect(items('Listed arrangements')).toHaveText(["'ab' 1 2", "'ac' 1 3", "'bc' 2 3"]);
  await choose('Arrangements', 'permute: every order');
  await box('Sequence').fill('range(7)');
  await expect(root).toContainText('The first 120 of 5,040 arrangements');
  await box('Sequence').fill('range(20)');
  await expect(alert).toContainText('The result is too large');
  await expect(result).toContainText('[19, 18, 17');
});

test('Tables joins pasted CSV, keeps markup as text and points at a bad row', async ({ app }) => {
  const { alert, box, button, rows } = await open(app, 'Tables');
  await button('product').click();
  await expect(rows('Result table').first()).toContainText('soil_1');
  await box('Rows of table trees').fill('name,soil\n<b>elm</b>,chalk\nyew,sand');
  await button('join').click();
  await expect(rows('Result table')).toHaveText(['namesoilph', '<b>elm</b>chalk8']);
  await box('Table expression').fill("project(trees, ['age'])");
  await expect(alert).toContainText("A row has no field 'age'");
  await box('Rows of table trees').fill('name,soil\nyew,sand,7');
  await expect(alert).toContainText('This row has 3 cells, but the header has 2 (line 2, column 1)');
});

test('a long pasted table is used whole, and shown in part', async ({ app, context, page }) => {
  const { root, result, box, button, rows } = await open(app, 'Tables');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const lines = Array.from({ length: 30_000 }, (_, at) => `tree ${at},loam`);
  await page.evaluate((text) => navigator.clipboard.writeText(text), ['name,soil', ...lines].join('\r\n'));
  await box('Rows of table trees').press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(root).toContainText('The first 100 of 30,000 rows');
  await expect(rows('Result table')).toHaveCount(101);
  await expect(box('Rows of table trees')).not.toBeEditable();
  await box('Table expression').fill("trees[-1]['name']");
  await expect(result).toHaveText("'tree 29999'");
  await expect(box('Rows of table trees')).toHaveAccessibleDescription('Read as CSV: 30,000 rows.');
  await button('Clear').click();
  await expect(box('Rows of table trees')).toBeEditable();
});

test('work in the panels is there on the next visit', async ({ app, context }) => {
  const sort = await open(app, 'Sort');
  await sort.box('Items to sort').fill('3 1 2');
  await expect(sort.result).toHaveText('[1, 2, 3]');
  await sort.button('Next step').click();
  const stacks = await turnTo(app, 'Stacks');
  await stacks.button('Pop x').click();
  await expect(stacks.result).toHaveText("Stack(['s', 'p', 'a', 'ham', 'eggs'])");

  // Saving takes a moment, so a second page looks until it has happened.
  const visit = new Espalier(await context.newPage());
  await expect(async () => {
    const { result } = await open(visit, 'Stacks');
    expect(await result.textContent()).toBe("Stack(['s', 'p', 'a', 'ham', 'eggs'])");
  }).toPass();
  await expect((await turnTo(visit, 'Sort')).items('Placed')).toHaveText(['3']);
});

for (const [colorScheme, width, height] of [
  ['light', 1280, 720],
  ['dark', 390, 844],
] as const) {
  test(`every panel passes axe and fits, ${colorScheme} at ${width} px`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    await app.open();
    for (const title of TITLES) {
      const { root, alert, button, choose, unfold } = await turnTo(app, title);
      const check = async () => {
        expect((await new AxeBuilder({ page }).include('#tab-panel').analyze()).violations).toEqual([]);
        expect(await root.evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0);
      };
      if (title === 'Stacks') await choose('Implementation', 'Packed bytes');
      if (title === 'Sets' || title === 'Stacks') {
        await unfold('Trace');
        await unfold('Race');
        await button('Race').click();
        await expect(root).toContainText('Median times');
      }
      await check();
      expect(await root.ariaSnapshot()).not.toMatch(/"[^"\n]*(input|draw|operation|step back|step forward|undo|redo)/i);
      await root
        .locator('textarea')
        .first()
        .fill(`['${'long'.repeat(40)}'`);
      await expect(alert).toBeVisible();
      await check();
    }
  });
}
