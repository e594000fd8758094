import { expect, test } from './page.ts';
import { faultsOfRoom } from './room.ts';

const link = (fields) => `#${new URLSearchParams(fields)}`;
const LEFT = {
  type: 'grammar',
  input: 'E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id',
  sentence: 'id * ( id + id ) + id',
};
const RIGHT = { ...LEFT, input: "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id" };
const TRUTH = { type: 'logic', input: '((p -> q) & (q -> r) & (r | !s)) -> (p -> r)', ops: 'table' };
const TABLES = {
  'll1-parse': [{ ...RIGHT, ops: 'll1', step: 14 }],
  'll1-table': [{ ...RIGHT, ops: 'll1', step: 14 }, 'LL(1) table'],
  'left-recursive': [{ ...LEFT, ops: 'll1' }, 'LL(1) table'],
  'slr-parse': [{ ...LEFT, ops: 'slr', step: 12 }],
  'slr-table': [{ ...LEFT, ops: 'slr', step: 12 }, 'SLR(1) table'],
  'lr1-states': [{ ...LEFT, ops: 'lr1', step: 12 }, 'States'],
  truth: [{ ...TRUTH, step: 5 }],
};

async function show(app, [fields, title], more = {}) {
  await app.open(link({ ...fields, ...more }));
  if (title && (await app.button(title).count())) await app.button(title).click();
  await app.idle();
  return app.page.locator('.espalier-grid > .espalier-rows');
}

/** With ESPALIER_PICTURES set to a folder, the screen is saved there to be looked at. */
async function picture(page, title) {
  for (const colorScheme of process.env.ESPALIER_PICTURES ? ['dark', 'light'] : []) {
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: `${process.env.ESPALIER_PICTURES}/${title}-${colorScheme}.png` });
  }
}

for (const [where, more] of Object.entries({ page: {}, presentation: { present: 1 } })) {
  test(`every column of a textbook's table is in view on a ${where}, and can be read`, async ({ app, page }) => {
    for (const [name, table] of Object.entries(TABLES)) {
      const frame = await show(app, table, more);
      await picture(page, `${where}-${name}`);
      const seen = await frame.evaluate((it) => ({
        hidden: it.scrollWidth - it.clientWidth,
        isLegible: Number.parseFloat(getComputedStyle(it.querySelector('td')).fontSize) >= 12,
        rule: getComputedStyle(it.querySelector('tbody tr > *')).borderRightWidth,
      }));
      expect.soft(seen, name).toEqual({ hidden: 0, isLegible: true, rule: '1px' });
    }
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a table that must scroll follows the step, and says where there is more', async ({ app, page }) => {
    const input = '((alpha -> beta) & (beta -> gamma) & (gamma | !delta)) -> (alpha -> gamma)';
    const frame = await show(app, [{ ...TRUTH, input, step: 0 }]);
    await expect(frame).toHaveAttribute('data-more', /^right/);
    for (let step = 1; step <= 7; step++) {
      await app.button('Step forward').click();
      await app.idle();
      await picture(page, `phone-truth-${step}`);
      await expect(frame.locator('[aria-current] [data-mark="lit"]').last()).toBeInViewport({ ratio: 0.9 });
    }
    await expect(frame).toHaveAttribute('data-more', /^left/);
  });
});

for (const [width, height, more] of [
  [390, 844],
  [1280, 720],
  [1280, 720, { present: 1 }],
  [1920, 1080],
]) {
  const where = `${width}${more ? ' in a presentation' : ''}`;
  test(`no step's sentence, result or pseudocode is cut off at ${where}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const work of [
      { type: 'expression', input: '(1 + 2) * 3', ops: 'evaluate' },
      { type: 'red-black', input: '1 2 3 4 5 6', ops: 'delete 1' },
    ]) {
      await app.open(link({ ...work, step: 0, ...more }));
      for (;;) {
        expect.soft((await page.evaluate(faultsOfRoom)).filter((fault) => fault.startsWith('cut off'))).toEqual([]);
        expect(await app.timeline.evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
        if (await app.button('Step forward').isDisabled()) break;
        await app.button('Step forward').click();
        await app.idle();
      }
      await picture(page, `steps-${where}-${work.type}`);
    }
  });
}
