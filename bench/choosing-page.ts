// This is bundled for a browser, where it runs as cold as it does in a new page.
import type { FlatTree } from '../src/scene/flat-tree.ts';
import { SceneChooser } from '../src/view/scene-chooser.ts';

/** About what a canvas has in a window of 1280x720. */
const VIEW = { width: 1_280, height: 520 };

/** Milliseconds to choose the style and the first screen of a tree, once the page has shown its sample. */
export async function timeChoosing(sample: FlatTree, tree: FlatTree): Promise<number> {
  const chooser = new SceneChooser();
  chooser.choose({ tree: sample, display: {}, treeKey: 1 }, VIEW);
  await new Promise((rested) => setTimeout(rested, 300));
  const start = performance.now();
  chooser.choose({ tree, display: {}, treeKey: 2 }, VIEW);
  return performance.now() - start;
}
