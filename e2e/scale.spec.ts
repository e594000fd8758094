import { shuffledKeys } from '../src/wrappers/shared/keyed/shuffled.ts';
import { expect, test } from './page.ts';

const COUNT = 100_000;
const sorted = (count) => Array.from({ length: count }, (_, at) => at);

for (const [name, type, text] of [
  ['random keys', 'bst', () => shuffledKeys(COUNT).join(' ')],
  ['sorted keys', 'bst', () => sorted(COUNT).join('\n')],
  ['nodes on one level', 'any', () => `(${sorted(COUNT - 1).join(',')})root;`],
]) {
  test(`100,000 ${name} open in few elements; a key can be found and clicked`, async ({ app, page }) => {
    const expectFewElements = async () => expect(await app.canvas.locator('*').count()).toBeLessThan(2_000);
    await app.open(`#type=${type}`);
    await app.openFile('tree.txt', text());
    await app.expectNodes(COUNT);
    await expectFewElements();
    await expect(page.locator('.editor')).toBeVisible();

    await page.getByRole('textbox', { name: 'Find' }).fill('77777');
    await app.node('77777').click();
    await expect(app.inspector).toContainText(type === 'bst' ? /Key 77777.*Predecessor 77776/ : '77777');
    await app.button('Whole tree').click();
    await expect(app.canvas).toHaveAttribute('data-overview');
    await page.getByRole('textbox', { name: 'Find' }).press('Enter');
    await expect(page.getByRole('img', { name: 'Minimap' })).toBeVisible();
    for (let press = 0; press < 6; press++) {
      await expectFewElements();
      await app.button('Zoom out').click();
    }
    await app.button('Fit').click();
    await expect(page.getByRole('img', { name: 'Minimap' })).toBeHidden();
    await expectFewElements();
  });
}

test('an insert into 100,000 keys steps both ways, and the work outlives a reload', async ({ app }) => {
  await app.open();
  await app.openFile('keys.txt', shuffledKeys(COUNT).join(' '));
  await app.expectNodes(COUNT);
  await app.operate('insert 500.5');
  await app.skipToEnd();
  await app.expectNodes(COUNT + 1);
  await app.button('Step back').dblclick();
  await app.expectNodes(COUNT);
  await app.button('Close the steps').click();
  await app.expectNodes(COUNT + 1);
  await app.reload();
  await app.expectNodes(COUNT + 1);
});

/** Keeps the engine's worker busy for ever, from its next question on. */
function stall(page) {
  return page.workers()[0].evaluate(() => {
    const spin = () => {
      for (;;);
    };
    addEventListener('message', spin, { capture: true });
  });
}

test('long work shows progress, and Cancel keeps the tree, the variables and the text', async ({ app, page }) => {
  await app.open('#type=expression&input=x-1&var=x%3D5');
  await stall(page);
  // In one task: else the caret or the typing would meet the stalled worker first, and Draw would start a sound one.
  await app.button('Draw').evaluate(
    (draw, field) => {
      field.focus();
      field.select();
      document.execCommand('insertText', false, '1 + 2');
      draw.click();
    },
    await app.input.elementHandle(),
  );
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(app.input).toHaveValue('1 + 2');
  await expect(app.node('-')).toBeVisible();
  // The tree answers again once the box holds its text.
  await app.input.fill('x-1');
  await app.idle();
  await app.node('-').click();
  await expect(app.result).toHaveText('4');
});

test('a worker that dies is restarted, with a message', async ({ app, page }) => {
  await app.open();
  await app.node('3').click();
  await expect(app.inspector).toContainText('Key 3');
  await page.workers()[0].evaluate(() => void setTimeout(close));
  await expect(app.alert).toContainText('restarted');
  await app.node('7').click();
  await expect(app.inspector).toContainText('Key 7');
});

test('past the node limit, the message names it and the tree stays', async ({ app }) => {
  await app.open('#type=heap&input=1+2');
  await app.openFile('keys.txt', '1 '.repeat(2_000_001));
  await expect(app.alert).toContainText('2,000,000');
  await app.expectShape('1(2)');
  await expect(app.input).toHaveValue('1 2');
});
