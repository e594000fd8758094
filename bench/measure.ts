import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';
import { median } from './figures.ts';
import {
  measureMemory,
  timeClicks,
  timeFrames,
  timeNextKey,
  timeOurPaint,
  timeParse,
  timePeerPaint,
  timeTaxonium,
} from './in-page.ts';
import { INPUTS, type Input, type PeerName, rowsOf } from './inputs.ts';

/** Milliseconds and megabytes. */
export interface Measured {
  readonly paint: number;
  readonly frame: number;
  readonly memory: number;
}

const PATIENCE = 120_000;
const RUNS = 3;
const FLAGS = [
  // Frames are not held to the screen's rate, or all the quick ones would take 16.7 ms.
  '--disable-frame-rate-limit',
  '--disable-gpu-vsync',
  '--enable-blink-features=ForceEagerMeasureMemory',
  // Nothing leaves the machine, from a page or from its workers.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
];

/** A new browser each time, so that no run is warmed or slowed by another. */
async function inNewBrowser<Result>(
  url: string,
  work: (page: Page) => Promise<Result>,
  serviceWorkers: 'allow' | 'block' = 'block',
): Promise<Result> {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: FLAGS });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers });
    await page.goto(url, { waitUntil: 'networkidle' });
    // The browser's own start-up goes on for a moment.
    await sleep(500);
    const tooLate = sleep(PATIENCE, undefined, { ref: false }).then(() =>
      Promise.reject(new Error(`No result from ${url}`)),
    );
    return await Promise.race([work(page), tooLate]);
  } finally {
    await browser.close();
  }
}

export async function medianOf(
  url: string,
  work: (page: Page) => Promise<number>,
  runs: number = RUNS,
): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) times.push(await inNewBrowser(url, work));
  return median(times);
}

function opener({ extension, text }: Input, count: number, isWhole?: boolean): (page: Page) => Promise<number> {
  const file = { text: text(count), name: `tree.${extension}`, least: count / 2, isWhole };
  return (page) => page.evaluate(timeOurPaint, file);
}

export function measureFloor(count: number): Promise<number> {
  const json = INPUTS.JSON.text(count);
  return medianOf('about:blank', (page) => page.evaluate(timeParse, json), 5);
}

export function measurePaint(url: string, input: Input, count: number, view?: 'whole'): Promise<number> {
  return medianOf(`${url}#type=${input.type}`, opener(input, count, view === 'whole'));
}

/** The file is opened as soon as the page shows its first tree, with the service worker free to fill its cache. */
export async function measureFirstVisit(url: string, input: Input, count: number): Promise<number> {
  const file = { text: input.text(count), name: `tree.${input.extension}`, least: count / 2 };
  const visit = async (page: Page): Promise<number> => {
    await page.goto(`${url}#type=${input.type}`, { waitUntil: 'commit' });
    await page.getByRole('treeitem').first().waitFor();
    return page.evaluate(timeOurPaint, file);
  };
  const times: number[] = [];
  for (let run = 0; run < 5; run++) times.push(await inNewBrowser('about:blank', visit, 'allow'));
  return median(times);
}

/** Types digits into a value of a JSON document of 2,000 lines, in the editor. */
export function measureTyping(url: string): Promise<number> {
  const packages = Array.from({ length: 400 }, (_, at) => [
    `package-${at}`,
    { version: `1.${at}.0`, license: 'MIT', dev: true },
  ]);
  const text = JSON.stringify({ count: 1, packages: Object.fromEntries(packages) }, null, 2);
  return inNewBrowser(`${url}#type=any`, async (page) => {
    await page.evaluate(timeOurPaint, { text, name: 'lock.json', least: 1_000 });
    await page.locator('.cm-line').nth(1).click();
    await page.keyboard.press('End');
    await page.keyboard.press('ArrowLeft');
    const times: number[] = [];
    for (const digit of '123456789') {
      await sleep(500);
      const timing = await page.evaluateHandle(timeNextKey);
      await page.keyboard.press(digit);
      times.push(await timing.evaluate(({ time }) => time));
    }
    return median(times);
  });
}

export function measureTaxonium(url: string, count: number): Promise<number> {
  const newick = INPUTS.Newick.text(count);
  return medianOf(`${url}taxonium.html`, (page) => page.evaluate(timeTaxonium, newick));
}

async function panAndZoom(page: Page, frames: number): Promise<number[]> {
  const pan = await page.evaluate(timeFrames, { gesture: 'pan', frames } as const);
  return [pan, await page.evaluate(timeFrames, { gesture: 'zoom', frames } as const)];
}

/** The frame is the slowest of panning and zooming in the view of the whole tree, at each zoom from a readable node out. */
export function measureFrames(url: string, input: Input, count: number): Promise<Omit<Measured, 'paint'>> {
  return inNewBrowser(`${url}#type=${input.type}`, async (page) => {
    await opener(input, count)(page);
    await page.getByRole('button', { name: 'Whole tree' }).click();
    await page.locator('[data-overview]').waitFor();
    await page.getByRole('textbox', { name: 'Find' }).fill(String(count / 8));
    await page.locator(`[data-cursor][data-label="${count / 8}"]`).waitFor();
    let frame = 0;
    for (;;) {
      await sleep(500);
      const rounds = [await panAndZoom(page, 30), await panAndZoom(page, 30), await panAndZoom(page, 30)];
      for (const gesture of [0, 1]) frame = Math.max(frame, median(rounds.map((round) => round[gesture])));
      if (!(await page.getByRole('img', { name: 'Minimap' }).isVisible()))
        return { frame, memory: await page.evaluate(measureMemory) };
      await page.getByRole('button', { name: 'Zoom out' }).dblclick();
    }
  });
}

/** A peer's frame is the slower of panning and zooming, in the view that it opens with. */
export async function measurePeer(url: string, peer: PeerName, count: number): Promise<Measured> {
  const json = JSON.stringify(rowsOf(count));
  let rest: Omit<Measured, 'paint'> | undefined;
  const paint = await medianOf(url, async (page) => {
    const time = await page.evaluate(timePeerPaint, { peer, json });
    rest ??= {
      frame: Math.max(...(await panAndZoom(page, count > 10_000 ? 4 : 10))),
      memory: await page.evaluate(measureMemory),
    };
    return time;
  });
  return { paint, ...(rest as Omit<Measured, 'paint'>) };
}

/** Back and forth over the step of an insertion that hangs the new leaf. */
export function measureStep(url: string, count: number): Promise<number> {
  return inNewBrowser(`${url}#type=avl`, async (page) => {
    await opener(INPUTS.AVL, count)(page);
    await page.getByRole('textbox', { name: 'Operation' }).fill(`insert ${count / 2}.5`);
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Pause' }).click();
    while ((await page.getByRole('tree').getAttribute('data-nodes')) === String(count)) {
      await page.getByRole('button', { name: 'Step forward' }).click();
      await sleep(700);
    }
    const there = ['[aria-label="Step back"]', '[aria-label="Step forward"]'];
    return median(await page.evaluate(timeClicks, new Array(8).fill(there).flat()));
  });
}

/** Down by a stub, and back up by the breadcrumbs. */
export function measureFocus(url: string, count: number): Promise<number> {
  return inNewBrowser(`${url}#type=avl`, async (page) => {
    await opener(INPUTS.AVL, count)(page);
    await sleep(1_000);
    return median(
      await page.evaluate(timeClicks, new Array(8).fill(['[data-stub]', '.espalier-crumbs button']).flat()),
    );
  });
}

/** Gzipped kilobytes of all the JavaScript that the page and its worker fetch to show the first tree. */
export function measureFirstLoad(url: string): Promise<number> {
  return inNewBrowser('about:blank', async (page) => {
    const scripts = new Set<string>();
    page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
    await page.goto(url, { waitUntil: 'networkidle' });
    let bytes = 0;
    for (const script of scripts) bytes += gzipSync(await (await fetch(script)).arrayBuffer()).length;
    return bytes / 1_000;
  });
}
