import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { shuffledKeys } from '../src/wrappers/shared/keyed/shuffled.ts';
import { expect, test } from './page.ts';

const range = (count) => Array.from({ length: count }, (_, at) => at);
/** Each node hangs from a scattered earlier one. */
const parentOf = (node) => ((node * 2_654_435_761) % 2 ** 32) % node;
const bushyTable = (count) =>
  `id,name,parent\n${range(count)
    .map((node) => `${node + 1},member ${node},${node ? parentOf(node) + 1 : ''}`)
    .join('\n')}`;
const clade = (levels, name = 'Taxon') =>
  levels === 0 ? `${name}:1` : `(${clade(levels - 1, `${name}a`)},${clade(levels - 1, `${name}b`)})9${levels % 10}:1`;
const records = (count) =>
  JSON.stringify({ total: count, items: range(count).map((id) => ({ sku: `A${id}`, stock: id })) });

/** What a reader can see: labels of 12 px or more that the frame does not cut and nothing covers. */
function survey(app) {
  return app.canvas.evaluate((svg) => {
    const frame = svg.getBoundingClientRect();
    const items = [...svg.querySelectorAll('[role="treeitem"]')].filter((item) => item.dataset.label);
    const isClear = (item) =>
      [...item.querySelectorAll('text')].every((text) => {
        const { left, right, top, bottom } = text.getBoundingClientRect();
        const size = Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
        const onTop = [left + 2, right - 4].map((x) => document.elementFromPoint(x, (top + bottom) / 2));
        const inside = left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
        return size >= 12 && inside && onTop.every((element) => element === svg || item.contains(element));
      });
    const children = items.filter((item) => item.ariaLevel === '2');
    return {
      whole: items.filter((item) => item.textContent.includes(item.dataset.label)).length,
      spoilt: items.filter((item) => !isClear(item)).map((item) => item.dataset.label),
      childrenLacking: Math.max(0, Math.min(12, Number(children[0]?.ariaSetSize ?? 0)) - children.length),
    };
  });
}

for (const [name, type, text] of [
  ['package.json', 'any', () => readFileSync('package.json')],
  ['sources.txt', 'any', () => execFileSync('git', ['ls-files', 'src'])],
  ['browser.js', 'any', () => readFileSync('scripts/browser.js')],
  ['licence.txt', 'bst', () => readFileSync('LICENSE')],
  ['keys.txt', 'bst', () => shuffledKeys(100_000).join(' ')],
  ['keys for an AVL tree.txt', 'avl', () => shuffledKeys(5_000).join(' ')],
  ['words.txt', 'trie', () => readFileSync('README.md', 'utf8').match(/\w+/g).join(' ')],
  ['staff.csv', 'any', () => bushyTable(100_000)],
  ['stock.json', 'any', () => records(30_000)],
  ['clades.nwk', 'any', () => `${clade(15)};`],
  ['star.nwk', 'any', () => `(${range(99_999).join(',')})root;`],
]) {
  test(`${name} can be read with no gesture`, async ({ app, page }) => {
    await app.open(`#type=${type}&input=1`);
    await app.openFile(name, text());
    await expect(app.button('Whole tree')).toBeVisible();
    await expect(page.getByRole('progressbar')).toBeHidden();
    await expect.poll(async () => (await survey(app)).whole).toBeGreaterThanOrEqual(25);
    await expect.poll(() => survey(app)).toMatchObject({ spoilt: [], childrenLacking: 0 });
  });
}

test('the sample of 0 to 99 shows whole once the side panel is closed', async ({ app, page }) => {
  await app.open();
  await (await app.examples()).filter({ hasText: '0 to 99, random' }).click();
  await app.button('Settings').click();
  await page.getByLabel('Side panel', { exact: true }).uncheck();
  await page.keyboard.press('Escape');
  await expect.poll(() => survey(app)).toMatchObject({ whole: 100, spoilt: [] });
  await expect(app.button('Whole tree')).toHaveCount(0);
});

test('on a phone, no control covers a node, and the view reflows when it is turned', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open();
  await app.openFile('keys.txt', shuffledKeys(1_000).join(' '));
  await app.expectNodes(1_000);
  const upright = await app.shape();
  expect((await survey(app)).spoilt).toEqual([]);
  await page.setViewportSize({ width: 844, height: 390 });
  await expect.poll(() => app.shape()).not.toBe(upright);
  expect((await survey(app)).spoilt).toEqual([]);
});

test('a stub pages a wide level; a click on a node only inspects it', async ({ app }) => {
  await app.open('#type=any&input=1');
  await app.openFile('star.nwk', `(${range(10_000).join(',')})root;`);
  await app.node('3').click();
  await expect(app.inspector).toContainText('root → 3');
  const shown = (await app.canvas.getByRole('treeitem').count()) - 1;
  await app.canvas.getByText(`9,${1_000 - shown} more`).click();
  await expect(app.canvas.getByRole('treeitem').nth(1)).toHaveAttribute('data-label', `${shown}`);
  await app.canvas.getByText(`${shown} more`, { exact: true }).click();
  await expect(app.node('0')).toBeVisible();
});

test('keys, Find, breadcrumbs and steps move the focus down a long path', async ({ app, page }) => {
  await app.open(`#type=bst&input=${range(300).join('+')}`);
  await app.canvas.focus();
  for (let press = 0; press < 30; press++) await page.keyboard.press('ArrowDown');
  await expect(app.node('30')).toHaveAttribute('data-cursor');
  await page.getByRole('textbox', { name: 'Find' }).fill('200');
  await expect(app.node('200')).toHaveAttribute('aria-level', '201');
  await expect(app.canvas.getByRole('treeitem').first()).toHaveAttribute('data-label', '0');
  await page
    .getByRole('navigation', { name: 'Path to the focus' })
    .getByRole('button', { name: 'Go to 1', exact: true })
    .click();
  await expect(app.node('200')).toHaveCount(0);
  await app.operate('search 100');
  await app.skipToEnd();
  await app.expectMarked('lit', ['100']);
});

test('"Whole tree" goes into the link, zooms in on a click, and returns', async ({ app, page }) => {
  await app.open(`#type=bst&input=${shuffledKeys(150).join('+')}`);
  const focused = await app.shape();
  await app.button('Whole tree').click();
  await app.reload();
  await expect(app.canvas).toHaveAttribute('data-overview');
  await app.canvas.click({ position: { x: 3, y: 250 } });
  await expect(page.getByRole('img', { name: 'Minimap' })).toBeVisible();
  await app.button('Whole tree').click();
  await app.expectShape(focused);
});

test('a depth collapses the tree, a stub opens one node, and an export is whole unless asked', async ({
  app,
  page,
}) => {
  await app.open('#type=bst&input=4+2+6+1+3+5+7&depth=1');
  await app.expectShape('4(2,6)');
  await expect(app.node('2')).toHaveAccessibleName(/2 nodes below/);
  await app.canvas.locator('[data-stub]').first().click();
  await app.expectShape('4(2(1,3),6)');
  expect(String(await app.export('Download SVG'))).toContain('>7<');
  await app.button('Export').click();
  await page.getByLabel('Only what is shown').check();
  const shown = String(await app.download(() => app.button('Download SVG').click()));
  expect([shown.includes('>3<'), shown.includes('>+2<'), shown.includes('>7<')]).toEqual([true, true, false]);
  await app.button('Settings').click();
  await app.button('Collapse all').click();
  await app.expectShape('4');
  await app.button('Expand all').click();
  await app.expectShape('4(2(1,3),6(5,7))');
});

test('a row of a card is a node that is clicked and walked to', async ({ app, page }) => {
  await app.open(`#type=any&input=${encodeURIComponent('{"a": 1, "b": 2, "c": {"d": 3}}')}`);
  await app.expectShape('{}(a,b,c(d))');
  await app.node('a').click();
  await expect(app.inspector).toContainText('Value 1');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
  await expect(app.node('d')).toHaveAttribute('data-cursor');
});

test('an open inspector leaves the Venn diagram whole', async ({ app, page }) => {
  await app.open();
  await page.getByRole('tab', { name: 'Sets' }).click();
  await app.node('3').click();
  await expect(app.inspector).toContainText('Key 3');
  await expect(page.getByRole('tabpanel').locator('svg:has(ellipse, circle)').last()).toBeInViewport({ ratio: 1 });
});
