import { expect, test } from './page.ts';

const scaleOf = (node) => node.evaluate((it) => it.getScreenCTM().a);
const keys = (count) => Array.from({ length: count }, (_, at) => at).join('+');

for (const present of ['', '&present=1']) {
  test(`a small tree grows on a large screen${present && ', in a presentation too'}`, async ({ app, page }) => {
    await app.open(`#type=bst&input=2+1+3${present}`);
    const small = await scaleOf(app.node('2'));
    await page.setViewportSize({ width: 1920, height: 1080 });
    await expect.poll(() => scaleOf(app.node('2'))).toBeGreaterThan(1.2 * small);
  });
}

test('a tree does not swell and shrink as its steps change its shape', async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.open('#type=avl&input=4+2+6+1+3+5+7+8&ops=insert+9&step=0');
  const scales = [await scaleOf(app.node('4'))];
  while (await app.button('Step forward').isEnabled()) {
    await app.button('Step forward').click();
    await app.idle();
    scales.push(await scaleOf(app.node('4')));
  }
  expect(scales.length).toBeGreaterThan(4);
  expect(scales.filter((scale, at) => scale > scales[at - 1] + 0.001)).toEqual([]);
});

test('the selected node stays in view through every zoom, by button and by key', async ({ app }) => {
  await app.open(`#type=avl&input=${keys(500)}&view=whole`);
  await app.canvas.press('/');
  await app.page.keyboard.type('499');
  await expect(app.node('499')).toHaveAttribute('aria-selected', 'true');
  await app.button('Fit').click();
  const zoomIn = () => app.button('Zoom in').click();
  const zoomOut = () => app.canvas.press('-');
  for (const zoom of [...Array(8).fill(zoomIn), ...Array(9).fill(zoomOut)]) {
    await expect(app.node('499')).toBeInViewport({ ratio: 0.95 });
    await zoom();
    await app.page.evaluate(() => new Promise(requestAnimationFrame));
  }
});
