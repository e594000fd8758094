export { TreePlayer, type TreePlayerProps } from './react/TreePlayer.tsx';
export { TreeViewer, type TreeViewerProps } from './react/TreeViewer.tsx';
export * from './view/index.ts';
