export type { Recorder } from '../core/recorder.ts';
export { Forest } from '../core/trees/forest.ts';
export type { TreePlugin } from '../engine/plugins.ts';
export { readForest, readTree } from '../engine/read-tree.ts';
export type {
  ReleasedClickContext as ClickContext,
  ReleasedReading as Reading,
  ReleasedType as TreeType,
  ReleasedWrapper as TreeWrapper,
} from '../engine/released.ts';
export { renderSvg } from '../engine/render-svg.ts';
export type { Table } from '../protocol/table.ts';
export type { Report } from '../protocol/wrapper.ts';
export type { DrawOptions } from '../scene/style.ts';
export { objectWrapper } from '../wrappers/object/object.ts';
export * from '../wrappers.ts';
export { createView } from './view.ts';
export type { NodeState, View, ViewHandle, ViewOptions } from './view-options.ts';
