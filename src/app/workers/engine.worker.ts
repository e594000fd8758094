import { transfer } from 'comlink';
import { Engine, type Subject } from '../../engine/engine.ts';
import type { View } from '../../engine/view.ts';
import { serve } from './serve.ts';

/** Hands a scene's arrays over to the page, which is several times quicker than having them serialised. */
class TransferringEngine extends Engine {
  override async view(subject: Subject, knownSceneKey?: string): Promise<View> {
    const view = await super.view(subject, knownSceneKey);
    if (!view.scene) return view;
    // The engine goes on using the tree, so that is copied. The layout is made anew for each view.
    const copies = Object.entries(view.scene.tree).map(([name, field]) => [name, field.slice?.() ?? field]);
    const scene = { ...view.scene, tree: Object.fromEntries(copies) };
    const arrays = [scene, scene.tree, scene.levels].flatMap(Object.values).filter(ArrayBuffer.isView);
    return transfer(
      { ...view, scene },
      arrays.map(({ buffer }) => buffer),
    );
  }
}

serve((report) => new TransferringEngine((doing) => report({ doing })));
