import { centreOf, expect, test, touch } from './page.ts';

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

async function flick(page, locator) {
  const { x, y } = await centreOf(locator);
  await touch(page, y, [x], [x + 25], [x + 50], [x + 75]);
}

test('one finger pans, two pinch, and a tap inspects', async ({ app, page }) => {
  await app.open();
  const root = app.node('3');
  const before = await root.boundingBox();
  await touch(page, 620, [150], [180], [200]);
  await expect.poll(async () => Math.round((await root.boundingBox()).x - before.x)).toBe(50);
  await touch(page, 620, [100, 300], [125, 275], [150, 250]);
  await expect.poll(async () => (await root.boundingBox()).width / before.width).toBeCloseTo(0.5, 1);
  await root.tap();
  await expect(app.inspector).toContainText('Key 3');
});

test('a finger that wobbles still taps', async ({ app, page }) => {
  await app.open();
  const { x, y } = await centreOf(app.node('3'));
  await touch(page, y, [x], [x + 4], [x + 8]);
  await expect(app.inspector).toContainText('Key 3');
});

test.describe('the tap after a flick counts', () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  const surfaces = {
    canvas: (app) => app.canvas,
    minimap: (_, page) => page.getByRole('img', { name: 'Minimap' }),
    divider: (_, page) => page.getByRole('separator', { name: 'Width of the editor' }),
  };
  for (const [name, surface] of Object.entries(surfaces)) {
    test(`on the ${name}`, async ({ app, page }) => {
      await app.open(`#type=any&view=whole&input=${encodeURIComponent('a\n  b\n    c\n    d\n  e\n    f\n    g')}`);
      for (let press = 0; press < 5; press++) await app.button('Zoom in').tap();
      await flick(page, surface(app, page));
      await page.getByText('AVL', { exact: true }).tap();
      await expect(page.getByRole('radio', { name: 'AVL' })).toBeChecked();
    });
  }

  test('from a node that the flick takes off the canvas', async ({ app, page }) => {
    await app.open();
    const { x, y } = await centreOf(app.node('3'));
    await touch(page, y, ...Array.from({ length: 12 }, (_, at) => [x + at * 200]));
    await page.getByText('AVL', { exact: true }).tap();
    await expect(page.getByRole('radio', { name: 'AVL' })).toBeChecked();
  });
});
