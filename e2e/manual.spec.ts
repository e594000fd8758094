import { readdirSync } from 'node:fs';
import { expect, test } from './page.ts';

test('Help opens a manual that has every page of docs/, fits a phone, and has no dead link', async ({ page }) => {
  await page.goto('./');
  const site = new URL('./', page.url()).href;
  const [manual] = await Promise.all([page.waitForEvent('popup'), page.getByRole('link', { name: 'Help' }).click()]);
  await expect(manual).toHaveURL(`${site}manual/`);
  await manual.setViewportSize({ width: 390, height: 844 });

  const links = new Set([manual.url()]);
  const anchors = new Map();
  const dead = [];
  for (const link of links) {
    const [address, anchor] = link.split('#');
    if (!anchors.has(address) && (await page.request.get(address)).ok()) {
      anchors.set(address, []);
      if (/\/manual\/(.*\.html)?$/.test(address)) {
        await manual.goto(address);
        const found = await manual.evaluate(() => ({
          ids: Array.from(document.querySelectorAll('[id]'), ({ id }) => id),
          links: Array.from(document.querySelectorAll('[href], [src]'), ({ href, src }) => href ?? src),
          width: document.documentElement.scrollWidth,
        }));
        expect(found.width, address).toBeLessThanOrEqual(390);
        anchors.set(address, found.ids);
        for (const each of found.links) if (new URL(each).origin === new URL(site).origin) links.add(each);
      }
    }
    if (!anchors.has(address) || (anchor && !anchors.get(address).includes(decodeURIComponent(anchor))))
      dead.push(link);
  }
  expect(dead).toEqual([]);
  for (const name of readdirSync('docs').filter((each) => each.endsWith('.md')))
    expect([...anchors.keys()]).toContain(`${site}manual/docs/${name.replace(/md$/, 'html')}`);
});

test('a link or a worksheet that only this computer can open says so, and leads to a public page', async ({
  app,
  page,
}) => {
  await page.goto('./');
  await app.draw('2 1');
  await app.button('Copy link').click();
  await expect(page.getByText(/Link copied\. It works only on this computer/)).toBeVisible();
  await app.open('#type=bst&practice=1');
  await app.button('Copy link').click();
  await expect(page.getByText(/It works only on this computer/)).toBeVisible();
  await app.button('Teacher').click();
  const note = page.getByText(/links work only on this computer/);
  const [manual] = await Promise.all([page.waitForEvent('popup'), note.getByRole('link').click()]);
  await expect(manual.locator(':target')).toHaveText('A public page');
});
