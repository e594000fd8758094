// This is one short tour of the page, for the two browsers that Playwright cannot drive as Debian installs them.
// With ESPALIER_SCREENSHOTS=1 it leaves a picture of each step in test-results.

import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { onPath } from '../scripts/browser.js';
import { host } from './serve-page.ts';
import type { Driver } from './tour/driver.ts';
import { startFirefox } from './tour/firefox.ts';
import { copyWithProbe, element, Visitor } from './tour/visitor.ts';
import { startWebKit } from './tour/webkit.ts';

const BROWSERS = [
  { name: 'Firefox', needs: 'firefox-esr or firefox', path: onPath('firefox-esr', 'firefox'), start: startFirefox },
  {
    name: 'WebKit',
    needs: 'WebKitWebDriver and xvfb-run',
    path: onPath('xvfb-run') && onPath('WebKitWebDriver'),
    start: startWebKit,
  },
];

const CANVAS = element('tree', 'Tree');
const HAS_RING = `getComputedStyle(${CANVAS}).outlineStyle !== 'none'`;
const INSPECTED = `${element('region', 'Inspector')}.textContent`;
const INPUT = element('textbox', 'Input');

async function tour(visitor: Visitor, url: string): Promise<void> {
  const { driver } = visitor;
  const step = (title: string, body: () => Promise<void>): Promise<void> =>
    test.step(title, async () => {
      await body();
      if (process.env.ESPALIER_SCREENSHOTS) await visitor.saveScreenshot(test.info().outputPath(`${title}.png`));
    });

  await step('draw', async () => {
    await driver.open(`${url}#type=bst&input=2+1+3`);
    await visitor.expectNodes('2 .1 .3');
  });

  await step('type', async () => {
    await visitor.fill('Input', '30 10');
    await visitor.click('button', 'Draw');
    await visitor.expectNodes('30 .10');
  });

  await step('click', async () => {
    await visitor.click('treeitem', '10');
    await visitor.expect(INSPECTED).toContain('30 → 10');
    await visitor.expect(HAS_RING).toBe(false);
    await driver.press('Home');
    await visitor.expect(HAS_RING).toBe(true);
  });

  await step('operate and step', async () => {
    await visitor.fill('Operation', 'insert 20');
    await driver.press('Enter');
    const isAtEnd = `${element('button', 'Step forward')}?.matches(':disabled, [aria-disabled=true]')`;
    await visitor.pressUntil('Step forward', `${isAtEnd} && probe.nodes() === '30 .10 ..20'`);
    await visitor.pressUntil('Step back', `probe.nodes() === '30 .10'`);
    await visitor.pressUntil('Step forward', `probe.nodes() === '30 .10 ..20'`);
  });

  await step('reload', async () => {
    await visitor.expect('location.hash').toContain('insert');
    await driver.reload();
    await visitor.pressUntil('Step forward', `probe.nodes() === '30 .10 ..20'`);
    await visitor.expect(`${INPUT}.value`).toBe('30 10');
  });

  await step('keyboard', async () => {
    await visitor.click('textbox', 'Input');
    for (let tabs = 0; !(await driver.evaluate(`document.activeElement === ${CANVAS}`)); tabs++) {
      expect(tabs, 'Tab reaches the canvas').toBeLessThan(40);
      await driver.press('Tab');
    }
    await visitor.expect(HAS_RING).toBe(true);
    await driver.press('Home');
    await driver.press('ArrowDown');
    await driver.press('Enter');
    await visitor.expect(INSPECTED).toContain('30 → 10');
  });

  await step('export', async () => {
    for (const [title, mark] of Object.entries({ SVG: '>20<', PNG: '\x89PNG' })) {
      await visitor.click('button', 'Export');
      await visitor.click('button', `Download ${title}`);
      await visitor.expect(`probe.downloaded('.${title.toLowerCase()}')`).toContain(mark);
    }
  });

  await step('open a file', async () => {
    const path = test.info().outputPath('keys.txt');
    writeFileSync(path, Array.from({ length: 60 }, (_, at) => 100 + at).join(' '));
    await driver.chooseFile(element('file', 'Open file'), path);
    await visitor.expect(`${CANVAS}.dataset.nodes`).toBe('60');
    await visitor
      .expect(`${INPUT}.clientHeight / parseFloat(getComputedStyle(${INPUT}).lineHeight)`)
      .toBeGreaterThan(2);
  });

  await step('side panel', async () => {
    await visitor.click('tab', 'Sort');
    await visitor.fill('Items to sort', '2024-01-05, 2023-12-31');
    await visitor.expect(`${element('status', 'Result')}?.textContent`).toBe("['2023-12-31', '2024-01-05']");
  });

  await step('leave and come back', async () => {
    await driver.open(`${url}elsewhere.html`);
    await driver.back();
    await visitor.expect(`${CANVAS}?.dataset.nodes`).toBe('60');
  });

  await step('run code', async () => {
    const code = "const tree = ['a', ['b']];";
    await driver.open(`${url}#type=program&input=${encodeURIComponent(code)}`);
    await visitor.click('button', 'Run code');
    await visitor.expectNodes('a .b');
  });

  expect(await driver.evaluate('probe.faults()')).toEqual([]);
}

for (const { name, needs, path, start } of BROWSERS) {
  test(`a tour of the page in ${name}`, async () => {
    if (!path) console.log(`\nSkipped the tour in ${name}: it needs ${needs} on PATH.`);
    test.skip(!path);
    const folder = test.info().outputPath('page');
    copyWithProbe(folder);
    const server = await host(folder);
    let driver: Driver | undefined;
    try {
      driver = await start(path as string, test.info().outputPath('home'));
      await tour(new Visitor(driver), server.url);
    } finally {
      server.close();
      await driver?.close();
    }
  });
}
