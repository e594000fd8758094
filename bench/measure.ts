import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';
import { median } from './figures.ts';
import { measureMemory, timeFrames, timeOurPaint, timePeerPaint } from './in-page.ts';
import { type PeerName, rowsOf, type Shape, textOf } from './inputs.ts';

/** Milliseconds and megabytes. */
export interface Measured {
  readonly paint?: number;
  readonly frame?: number;
  readonly memory?: number;
  /** The resident size of the whole tab's process. */
  readonly resident?: number;
  readonly elements?: number;
  readonly failure?: string;
}

/** A peer that has not painted by then has not finished. */
export const PATIENCE = 60_000;
const OUR_RUNS = 5;
const PEER_RUNS = 3;
/** Frames are not held to the screen's rate, or all the quick ones would take 16.7 ms. */
const FLAGS = ['--disable-frame-rate-limit', '--disable-gpu-vsync', '--enable-blink-features=ForceEagerMeasureMemory'];

/** A new browser each time, so that no run is warmed or slowed by another. */
async function inNewBrowser<Result>(url: string, work: (page: Page) => Promise<Result>): Promise<Result> {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: FLAGS });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
    await page.goto(url, { waitUntil: 'networkidle' });
    // The browser's own start-up goes on for a moment.
    await sleep(1_000);
    return await work(page);
  } finally {
    await browser.close();
  }
}

async function residentSize(page: Page): Promise<number | undefined> {
  if (process.platform === 'win32') return undefined;
  const session = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {};
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  return Math.max(
    ...renderers.map(({ id }) => (Number(execFileSync('ps', ['-o', 'rss=', '-p', `${id}`])) * 1024) / 1e6),
  );
}

async function panAndZoom(page: Page, frames: number): Promise<number[]> {
  const pan = await page.evaluate(timeFrames, { gesture: 'pan', frames } as const);
  return [pan, await page.evaluate(timeFrames, { gesture: 'zoom', frames } as const)];
}

/** The slowest of panning and zooming, in the view of the whole tree, at each zoom from a readable node out. */
async function ourSlowestFrame(page: Page, count: number): Promise<Measured> {
  await page.getByRole('button', { name: 'Whole tree' }).click();
  await page.locator('[data-overview]').waitFor({ timeout: PATIENCE });
  await page.getByRole('textbox', { name: 'Find' }).fill(String(count / 8));
  await page.locator(`[data-cursor][data-label="${count / 8}"]`).waitFor();
  let frame = 0;
  let elements = 0;
  for (;;) {
    await sleep(500);
    const rounds = [await panAndZoom(page, 30), await panAndZoom(page, 30), await panAndZoom(page, 30)];
    for (const gesture of [0, 1]) frame = Math.max(frame, median(rounds.map((round) => round[gesture])));
    elements = Math.max(elements, await page.locator('[role="tree"] *').count());
    if (!(await page.getByRole('img', { name: 'Minimap' }).isVisible())) return { frame, elements };
    await page.getByRole('button', { name: 'Zoom out' }).dblclick();
  }
}

export async function measureOurs(url: string, shape: Shape, count: number): Promise<Measured> {
  const { type, text, nodes } = textOf(shape, count);
  const paints: number[] = [];
  let rest: Measured = {};
  for (let run = 1; run <= OUR_RUNS; run++) {
    await inNewBrowser(`${url}#type=${type}`, async (page) => {
      paints.push(await page.evaluate(timeOurPaint, { text, nodes }));
      if (run < OUR_RUNS) return;
      const resident = await residentSize(page);
      rest = { resident, ...(await ourSlowestFrame(page, count)), memory: await page.evaluate(measureMemory) };
    });
  }
  return { paint: median(paints), ...rest };
}

/** A peer's frame is the slower of panning and zooming, in the view that it opens with. */
export async function measurePeer(url: string, peer: PeerName, shape: Shape, count: number): Promise<Measured> {
  const json = JSON.stringify(rowsOf(shape, count));
  const paints: number[] = [];
  let rest: Measured = {};
  try {
    for (let run = 1; run <= PEER_RUNS; run++) {
      await inNewBrowser(url, async (page) => {
        const failed = page.waitForEvent('pageerror', { timeout: PATIENCE }).then((error) => Promise.reject(error));
        paints.push(await Promise.race([page.evaluate(timePeerPaint, { peer, json }), failed]));
        if (run < PEER_RUNS) return;
        const frame = Math.max(...(await panAndZoom(page, count > 10_000 ? 4 : 10)));
        rest = { frame, memory: await page.evaluate(measureMemory) };
      });
    }
  } catch (error) {
    const cause = String(error);
    if (/call stack/.test(cause)) return { failure: 'stack overflow' };
    return { failure: /Timeout/.test(cause) ? `over ${PATIENCE / 1_000} s` : cause.split('\n')[0] };
  }
  return { paint: median(paints), ...rest };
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
