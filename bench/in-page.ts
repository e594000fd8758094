// Playwright sends each of these to the page as text, so none may use anything outside itself.
import type { Nested, PeerName, Rows } from './inputs.ts';

interface Opened {
  readonly text: string;
  readonly name: string;
  /** Nodes, by which the new tree is told from the sample. */
  readonly least: number;
  /** "Whole tree" is pressed as soon as it is there, and the clock runs on until that view is. */
  readonly isWhole?: boolean;
}

/** Milliseconds from handing over a file to the start of the second frame after the tree is in the DOM. */
export async function timeOurPaint({ text, name, least, isWhole }: Opened): Promise<number> {
  const canvas = document.querySelector('[role="tree"]') as Element;
  const input = document.querySelector('input[type="file"]') as HTMLInputElement;
  const transfer = new DataTransfer();
  transfer.items.add(new File([text], name));
  input.files = transfer.files;
  const start = performance.now();
  input.dispatchEvent(new Event('change', { bubbles: true }));
  const until = (holds: () => boolean): Promise<unknown> =>
    new Promise((done) => new MutationObserver(() => holds() && done(null)).observe(canvas, { attributes: true }));
  await until(() => Number(canvas.getAttribute('data-nodes')) >= least);
  if (isWhole) {
    const overview = until(() => canvas.hasAttribute('data-overview'));
    (document.querySelector('.espalier-controls [aria-pressed]') as HTMLElement).click();
    await overview;
  }
  await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
  return performance.now() - start;
}

/** Milliseconds from the next key to the start of the frame after the one that shows a changed label. */
export function timeNextKey(): { time: Promise<number> } {
  const canvas = document.querySelector('[role="tree"]') as Element;
  const timed = async (): Promise<number> => {
    const { timeStamp } = await new Promise<Event>((pressed) =>
      addEventListener('keydown', pressed, { capture: true }),
    );
    const before = canvas.textContent;
    await new Promise((changed) =>
      new MutationObserver(() => canvas.textContent !== before && changed(null)).observe(canvas, {
        subtree: true,
        childList: true,
      }),
    );
    await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
    return performance.now() - timeStamp;
  };
  return { time: timed() };
}

/** As `timeOurPaint`, but the clock starts only once the peer's nested objects are built. */
export async function timePeerPaint({ peer, json }: { peer: PeerName; json: string }): Promise<number> {
  const rows: Rows = JSON.parse(json);
  const nodes: Nested[] = rows.map(([name]) => ({ name }));
  rows.forEach(([, parent], index) => {
    if (parent < 0) return;
    nodes[parent].children ??= [];
    nodes[parent].children.push(nodes[index]);
  });
  const { peers } = window as unknown as { peers: Record<PeerName, (data: Nested) => void> };
  const start = performance.now();
  peers[peer](nodes[0]);
  await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
  return performance.now() - start;
}

export function timeParse(json: string): number {
  const start = performance.now();
  JSON.parse(json);
  return performance.now() - start;
}

/** Until it says "Displaying", which it does before it has drawn. */
export async function timeTaxonium(data: string): Promise<number> {
  const start = performance.now();
  (window as unknown as { showTaxonium(data: string): void }).showTaxonium(data);
  await new Promise((said) => {
    const check = (): unknown => /Displaying [\d,]+/.test(document.body.textContent) && said(null);
    new MutationObserver(check).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  return performance.now() - start;
}

/** Milliseconds from a click on each of the elements in turn to the frame after the canvas has changed. */
export async function timeClicks(selectors: readonly string[]): Promise<number[]> {
  const canvas = document.querySelector('[role="tree"]') as Element;
  const times: number[] = [];
  for (const selector of selectors) {
    const start = performance.now();
    await new Promise((changed) => {
      new MutationObserver(changed).observe(canvas, { subtree: true, childList: true, attributes: true });
      document.querySelector(selector)?.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    });
    await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
    times.push(performance.now() - start);
    // Nodes glide for a while.
    await new Promise((rested) => setTimeout(rested, 600));
  }
  return times;
}

/** Mean milliseconds a frame, with one mouse event in each. The view goes out and comes back. */
export async function timeFrames({ gesture, frames }: { gesture: 'pan' | 'zoom'; frames: number }): Promise<number> {
  const target = document.querySelector('[role="tree"], #stage canvas, #stage svg') as Element;
  const { x, y, width, height } = target.getBoundingClientRect();
  const at = { clientX: x + width / 2, clientY: y + height / 2, bubbles: true, cancelable: true, view: window };
  const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
  if (gesture === 'pan') target.dispatchEvent(new MouseEvent('mousedown', at));
  await nextFrame();
  const start = performance.now();
  for (let frame = 0; frame < frames; frame++) {
    const way = frame < frames / 2 ? 1 : -1;
    at.clientX += gesture === 'pan' ? 6 * way : 0;
    const wheel = { ...at, deltaY: -10 * way, wheelDeltaY: 12 * way };
    target.dispatchEvent(gesture === 'pan' ? new MouseEvent('mousemove', at) : new WheelEvent('wheel', wheel));
    await nextFrame();
  }
  await nextFrame();
  const elapsed = performance.now() - start;
  if (gesture === 'pan') target.dispatchEvent(new MouseEvent('mouseup', at));
  return elapsed / frames;
}

/** Megabytes held by the page and its workers, after a garbage collection. */
export async function measureMemory(): Promise<number> {
  const measurer = performance as unknown as { measureUserAgentSpecificMemory(): Promise<{ bytes: number }> };
  return (await measurer.measureUserAgentSpecificMemory()).bytes / 1e6;
}
