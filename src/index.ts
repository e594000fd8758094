export { Forest } from './core/trees/forest.ts';
export { readForest, readTree } from './engine/read-tree.ts';
export type {
  ReleasedReading as Reading,
  ReleasedType as TreeType,
  ReleasedWrapper as TreeWrapper,
} from './engine/released.ts';
export { renderSvg } from './engine/render-svg.ts';
export type { ClickContext, Report } from './protocol/wrapper.ts';
export { TreeViewer, type TreeViewerProps } from './react/TreeViewer.tsx';
export type { DrawOptions } from './scene/style.ts';
export { objectWrapper } from './wrappers/object/object.ts';
export * from './wrappers.ts';
