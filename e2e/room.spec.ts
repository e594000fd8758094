import { BUILT_IN } from '../src/wrappers/registry.ts';
import { centreOf, expect, test } from './page.ts';
import { faultsOfRoom } from './room.ts';

const PROGRAM = 'let root = { key: 2, left: null, right: null };\nroot.left = { key: 1, left: null, right: null };';

/** A link to a type's first sample, in the middle of each operation that has a button or needs no argument. */
async function linksOf(id) {
  const { samples, operations = [] } = await BUILT_IN.get(id).load();
  const [{ input, settings }] = samples;
  const [first] = operations;
  const pressed = operations.filter(({ argument, isOptional }) => !argument || isOptional);
  const typed = first?.argument && !first.isOptional ? [`${first.name} ${first.example ?? 6}`] : [];
  // A type with no verbs shows other tables for each operation.
  const all = typed.length > 0 ? typed : pressed.map(({ name }) => name).filter((name) => name !== 'series');
  const linkOf = (more) => `#${new URLSearchParams({ type: id, input, ...settings, ...more })}`;
  return all.length > 0 ? all.map((ops) => linkOf({ ops, step: 3 })) : [linkOf({})];
}

for (const [width, height] of [
  [390, 844],
  [1280, 720],
  [1920, 1080],
]) {
  test.describe(`at ${width} by ${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: width < 500, isMobile: width < 500 });

    /** With ESPALIER_PICTURES set to a folder, each screen is saved there, light and dark, to be looked at. */
    const faultsOf = async (app, title) => {
      await app.idle();
      for (const colorScheme of process.env.ESPALIER_PICTURES ? ['dark', 'light'] : []) {
        await app.page.emulateMedia({ colorScheme });
        await app.page.screenshot({ path: `${process.env.ESPALIER_PICTURES}/${width}-${colorScheme}-${title}.png` });
      }
      return (await app.page.evaluate(faultsOfRoom)).map((fault) => `${title}: ${fault}`);
    };

    test('every type has room with its steps open', async ({ app, page }) => {
      const faults = [];
      for (const { id } of BUILT_IN.types.filter(({ id }) => id !== 'program')) {
        for (const link of await linksOf(id)) {
          const operation = new URLSearchParams(link).get('ops')?.split(' ')[0];
          await app.open(link);
          await expect(app.timeline).toHaveCount(operation ? 1 : 0);
          faults.push(...(await faultsOf(app, `${id}-${operation ?? 'tree'}`)));
        }
      }
      await app.open(`#${new URLSearchParams({ type: 'program', input: PROGRAM })}`);
      await app.button('Run code').click();
      await expect(app.timeline).toBeVisible();
      faults.push(...(await faultsOf(app, 'program')));

      await app.open('#type=avl&input=1+2+3');
      await page.getByRole('tab', { name: 'Tree', exact: true }).click();
      await page.getByText('Compare', { exact: true }).click();
      await page.getByRole('textbox', { name: 'Second tree' }).fill('1(*,2(*,3))');
      await app.button('Compare').click();
      faults.push(...(await faultsOf(app, 'comparison')));
      expect(faults).toEqual([]);
    });

    if (width < 500) return;
    test('a presentation shows every column of a parse and of its table', async ({ app }) => {
      const faults = [];
      for (const link of (await linksOf('grammar')).filter((each) => /ops=(ll1|slr)/.test(each))) {
        const title = `present-${new URLSearchParams(link).get('ops')}`;
        await app.open(`${link}&present=1`);
        faults.push(...(await faultsOf(app, title)));
        await app.page.getByRole('button', { name: /\(1\) table$/ }).click();
        faults.push(...(await faultsOf(app, `${title}-table`)));
      }
      expect(faults).toEqual([]);
    });
  });
}

test('the check of room finds what it looks for', async ({ app, page }) => {
  await app.open();
  expect(await page.evaluate(faultsOfRoom)).toEqual([]);
  await app
    .button('Insert')
    .evaluate((it) => Object.assign(it.style, { marginLeft: '-30px', width: '20px', overflow: 'hidden' }));
  await app.canvas.evaluate((it) => Object.assign(it.style, { maxHeight: '200px' }));
  expect(await page.evaluate(faultsOfRoom)).toEqual([
    'cut off: Insert',
    'Operation lies over Insert',
    expect.stringMatching(/by 200$/),
  ]);
});

test('the first screen says what Espalier is, in at most 35 controls', async ({ app, page }) => {
  await app.open();
  await expect(app.inspector).toContainText('Draw any tree');
  await expect(page.getByRole('link', { name: 'Help' })).toBeVisible();
  const controls = page.locator('button, input, select, textarea, summary, a').filter({ visible: true });
  expect(await controls.count()).toBeLessThanOrEqual(35);
});

test('a program keeps its editor, at full height, and the panels and the inspector come when asked', async ({
  app,
  page,
}) => {
  await app.open(
    `#${new URLSearchParams({ type: 'program', input: 'const r = { key: 1, left: null, right: null };' })}`,
  );
  expect((await page.locator('.editor').boundingBox()).height).toBeGreaterThan(570);
  await expect(app.inspector.or(page.getByRole('tabpanel'))).toHaveCount(0);
  await app.input.press('ControlOrMeta+Enter');
  await app.expectNodes(1);
  await app.idle();
  const before = await app.canvas.boundingBox();
  await app.node('1').click();
  await expect(app.inspector).toContainText('key');
  expect(await app.canvas.boundingBox()).toEqual(before);
  await page.getByRole('tab', { name: 'Sets' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('Set expression');
});

for (const [link, name, pane, offset] of [
  ['#type=grammar', 'Width of the editor', '.editor-column', 80],
  ['#type=bst', 'Width of the side panel', '.side', -80],
  ['#type=logic', 'Width of the tables', '.espalier-grids', -80],
]) {
  test(`“${name}” drags, and is remembered`, async ({ app, page }) => {
    await app.open(link);
    const widthOf = async () => Math.round((await page.locator(pane).boundingBox()).width / 5);
    const before = (await page.locator(pane).boundingBox()).width;
    const { x, y } = await centreOf(page.getByRole('separator', { name }));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + offset, y, { steps: 3 });
    await page.mouse.up();
    expect((await page.locator(pane).boundingBox()).width - before).toBeCloseTo(80, -1);
    const dragged = await widthOf();
    await app.reload();
    await expect.poll(widthOf).toBe(dragged);
  });
}
