import { type Selection, selection } from 'd3-selection';

// Stands in for d3-transition and d3-interpolate in the page: see vite.config.ts. d3-zoom needs them only for
// transitions, and we start none.

export function interpolateZoom(): void {}

export function interrupt(): void {}

Object.assign(selection.prototype, {
  interrupt(this: Selection<Element, unknown, null, undefined>): unknown {
    return this;
  },
});
