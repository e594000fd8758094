import type { Point, Projection } from './projection.ts';

/** The side of a cell, in pixels: lines nearer than this read as one. */
export const GRAIN = 3;
const BLANK = 0;
const SHARED = -1;

/** The view as a coarse grid, which knows whose lines pass through each cell. */
export class Ink {
  readonly #cells: Int32Array;
  readonly #columns: number;
  readonly #rows: number;
  readonly #origin: Point;

  constructor(projection: Projection) {
    this.#columns = Math.ceil(projection.view.width / GRAIN) + 2;
    this.#rows = Math.ceil(projection.view.height / GRAIN) + 2;
    this.#cells = new Int32Array(this.#columns * this.#rows);
    // The grid moves with the scene, so that the same lines are chosen while it is panned.
    const before = (at: number): number => at - GRAIN * Math.ceil(at / GRAIN);
    this.#origin = { x: before(projection.screenX(0)), y: before(projection.screenY(0)) };
  }

  /** Draws a line for the item `owner`, and says whether it reached a blank cell. */
  stroke(fromX: number, fromY: number, toX: number, toY: number, owner: number): boolean {
    const x = (fromX - this.#origin.x) / GRAIN;
    const y = (fromY - this.#origin.y) / GRAIN;
    const run = (toX - fromX) / GRAIN;
    const rise = (toY - fromY) / GRAIN;
    const steps = Math.max(1, Math.ceil(Math.max(Math.abs(run), Math.abs(rise))));
    // Liang and Barsky's clipping: the share of the line that lies on the grid.
    const enter = Math.max(0, entry(x, run, this.#columns), entry(y, rise, this.#rows));
    const leave = 1 - Math.max(0, entry(x + run, -run, this.#columns), entry(y + rise, -rise, this.#rows));
    const cells = this.#cells;
    let fresh = false;
    for (let step = Math.ceil(enter * steps); step <= leave * steps; step++) {
      const at = ((y + (rise * step) / steps) | 0) * this.#columns + ((x + (run * step) / steps) | 0);
      fresh ||= cells[at] === BLANK;
      cells[at] = cells[at] === BLANK || cells[at] === owner + 1 ? owner + 1 : SHARED;
    }
    return fresh;
  }

  /** Whether a rectangle holds no lines but those of `owner`. */
  isClear(left: number, top: number, right: number, bottom: number, owner: number): boolean {
    const column = (x: number): number => Math.floor((x - this.#origin.x) / GRAIN);
    const row = (y: number): number => Math.floor((y - this.#origin.y) / GRAIN);
    const first = Math.max(0, column(left));
    const last = Math.min(this.#columns - 1, column(right));
    for (let at = Math.max(0, row(top)); at <= Math.min(this.#rows - 1, row(bottom)); at++) {
      for (let cell = at * this.#columns + first; cell <= at * this.#columns + last; cell++) {
        if (this.#cells[cell] !== BLANK && this.#cells[cell] !== owner + 1) return false;
      }
    }
    return true;
  }
}

/** How far along a line it comes within 0 to `size` on one axis; past 1 if it never does. */
function entry(start: number, change: number, size: number): number {
  const distance = start < 0 ? -start : start > size - 1 ? size - 1 - start : 0;
  if (distance === 0) return 0;
  return distance * change > 0 ? distance / change : 2;
}
