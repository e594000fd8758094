import { execFileSync } from 'node:child_process';
import { unzipSync } from 'fflate';
import { expect, test } from './page.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const INPUT = 'b "<a> & $" 漢';

test('the page and the command write the same files', async ({ app }) => {
  await app.open(`#type=red-black&input=${encodeURIComponent(INPUT)}`);
  for (const [title, format] of Object.entries({ SVG: 'svg', Text: 'text', 'Graphviz DOT': 'dot', Newick: 'newick' })) {
    const args = ['lib/cli.js', 'draw', '--type', 'red-black', '--text', INPUT, '--format', format];
    expect(String(await app.export(`Download ${title}`))).toBe(String(execFileSync(process.execPath, args)));
  }
});

test('a PNG has three pixels for each of the SVG, and shows the tree', async ({ app, page }) => {
  await app.open('#type=red-black&input=2+1+3');
  const [, width] = /width="(\d+)"/.exec(String(await app.export('Download SVG')));
  const png = await app.export('Download PNG');
  expect(png.readUInt32BE(16)).toBe(3 * Number(width));
  const redPixels = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return data.filter((red, at) => at % 4 === 0 && red - data[at + 1] > 100).length;
    },
    [...png],
  );
  expect(redPixels).toBeGreaterThan(10_000);
});

test('text, a picture and the link go to the clipboard', async ({ app, page }) => {
  await app.open('#type=bst&input=1+2');
  await app.openExport('Copy Level-order array');
  await app.button('Copy Level-order array').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('[1,null,2]\n');
  await app.button('Export').click();
  await app.button('Copy PNG').click();
  await expect
    .poll(() => page.evaluate(async () => (await navigator.clipboard.read())[0].types))
    .toEqual(['image/png']);
  await app.button('Copy link').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/#type=bst&input=1\+2&v=1$/);
});

test('a PNG too large to make is refused, with the alternative named', async ({ app }) => {
  await app.open();
  await app.draw(Array.from({ length: 1_000 }, (_, at) => at).join(' '));
  await app.expectNodes(1_000);
  await app.button('Export').click();
  await app.button('Download PNG').click();
  await expect(app.alert).toContainText(/16,384.*Export it as SVG/);
});

test('Export shows the formats that suit the tree, and folds the others away', async ({ app, page }) => {
  const downloads = page.getByRole('button', { name: /^Download / });
  const shown = () => downloads.evaluateAll((all) => all.map((button) => button.ariaLabel.replace('Download ', '')));
  for (const [link, last] of [
    ['#type=bst&input=1+2', ['TikZ (forest)']],
    [`#type=any&input=${encodeURIComponent('(a:1,b:2)c;')}`, ['Newick']],
    [
      `#type=grammar&input=${encodeURIComponent('S -> a')}&sentence=a&ops=lalr&step=0`,
      ['TikZ (forest)', 'Tables as CSV'],
    ],
  ]) {
    await page.goto('about:blank');
    await app.open(link);
    await app.button('Export').click();
    await expect.poll(shown).toEqual(['PNG', 'SVG', 'PDF', ...last]);
  }
  await page.getByText('More formats').click();
  await expect.poll(shown).toEqual(expect.arrayContaining(['Mermaid', 'LaTeX fragment', 'Newick']));
});

test('a PDF loads its library only when asked, embeds its font, and names what that lacks', async ({ app, page }) => {
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  await app.open(`#type=bst&input=${encodeURIComponent('é ε 漢')}`);
  await app.openExport('Download PDF');
  expect(await loaded()).not.toContain('inline-fonts');
  const pdf = await app.download(() => app.button('Download PDF').click());
  expect(pdf.toString('latin1')).toMatch(/^%PDF.*DejaVuSansMono.*%%EOF/s);
  expect(await loaded()).toContain('inline-fonts');
  await expect(page.getByText(/font lacks 漢,/).first()).toBeVisible();
});

test('steps are the pages of a PDF, or numbered pictures in a ZIP', async ({ app, page }) => {
  await app.open('#type=avl&input=3+1&ops=insert+2&step=0');
  await app.button('Export').click();
  await page.getByRole('combobox', { name: 'Steps' }).selectOption('changes');
  await page.getByLabel('A picture for each step').check();
  const svgs = unzipSync(await app.download(() => app.button('Download SVG').click()));
  expect(Object.keys(svgs)).toEqual(['step-1.svg', 'step-2.svg', 'step-3.svg', 'step-4.svg']);
  expect(Buffer.from(svgs['step-4.svg']).toString()).toContain('4. Rotate right at 3');
  const pngs = Object.values(unzipSync(await app.export('Download PNG')));
  expect(pngs.map((png) => Buffer.from(png).toString('latin1', 1, 4))).toEqual(Array(4).fill('PNG'));
  expect(String(await app.export('Download PDF')).match(/\/Type \/Page\b/g)).toHaveLength(4);
});
