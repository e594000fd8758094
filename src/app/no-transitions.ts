import { type Selection, selection } from 'd3-selection';

// Stands in for d3-transition in the page: see vite.config.ts. d3-zoom only interrupts transitions, and we start none.

export function interrupt(): void {}

Object.assign(selection.prototype, {
  interrupt(this: Selection<Element, unknown, null, undefined>): unknown {
    return this;
  },
});
