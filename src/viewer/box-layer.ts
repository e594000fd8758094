import { BASELINE, boxAt } from '../scene/box.ts';
import { hasChildren, labelAt } from '../scene/flat-tree.ts';
import { Mark, type Marks } from '../scene/marks.ts';
import { BOX_PADDING, isPlain } from '../scene/metrics.ts';
import { rounded } from '../scene/paths.ts';
import type { Point } from '../scene/projection.ts';
import type { Scene } from '../scene/scene.ts';
import { addElement, setAttributes, setText } from './elements.ts';
import { spokenName } from './navigation.ts';

/** What is picked out on the canvas. Boxes are -1 where there is none. */
export interface Emphasis {
  readonly marks?: Marks;
  readonly selected: number;
  /** Where the keyboard, Find or the caret points. */
  readonly cursor: number;
}

interface Drawn {
  readonly group: SVGGElement;
  readonly rect: SVGRectElement;
  readonly text: SVGTextElement;
  badge?: SVGTextElement;
  /** What the elements now show, so that a pan touches only `transform`. */
  scene?: Scene;
  index: number;
  kind: string;
  state: string;
}

/** The `treeitem` elements. A node keeps its element for as long as it stays in view. */
export class BoxLayer {
  readonly #layer: SVGGElement;
  readonly #idPrefix: string;
  #drawn = new Map<number | string, Drawn>();

  constructor(layer: SVGGElement, idPrefix: string) {
    this.#layer = layer;
    this.#idPrefix = idPrefix;
  }

  elementId(index: number): string {
    return `${this.#idPrefix}-${index}`;
  }

  paint(
    scene: Scene,
    boxes: readonly number[],
    scale: number,
    centreOf: (index: number) => Point,
    emphasis: Emphasis,
  ): void {
    const previous = this.#drawn;
    const next = new Map<number | string, Drawn>();
    for (const index of boxes.toSorted((a, b) => a - b)) {
      // A wrapper may give a shared node's id twice.
      const key = next.has(scene.tree.id[index]) ? `${index}` : scene.tree.id[index];
      const drawn = previous.get(key) ?? this.#create();
      previous.delete(key);
      if (drawn.index !== index) drawn.scene = undefined;
      drawn.index = index;
      next.set(key, drawn);
    }
    for (const { group } of previous.values()) group.remove();
    this.#drawn = next;

    const unmeasured: Drawn[] = [];
    const scaling = `scale(${Number(scale.toFixed(4))})`;
    // Preorder, which is the order in which a screen reader should meet them.
    let expected = this.#layer.firstElementChild;
    for (const drawn of next.values()) {
      if (drawn.group === expected) expected = expected.nextElementSibling;
      else this.#layer.insertBefore(drawn.group, expected);
      if (drawn.scene !== scene && !isPlain(this.#fill(drawn, scene))) unmeasured.push(drawn);
      emphasise(drawn, emphasis);
      const { x, y } = centreOf(drawn.index);
      drawn.group.setAttribute('transform', `translate(${rounded(x)} ${rounded(y)}) ${scaling}`);
    }
    squeezeOverlong(unmeasured, scene);
  }

  #create(): Drawn {
    const group = addElement(this.#layer, 'g', { role: 'treeitem' });
    const rect = addElement(group, 'rect');
    return { group, rect, text: addElement(group, 'text', { y: BASELINE }), index: -1, kind: '', state: '' };
  }

  /** Returns the caption. */
  #fill(drawn: Drawn, scene: Scene): string {
    const { index, group } = drawn;
    const { tree } = scene;
    const { kind, rect, caption, badge, badgeAt } = boxAt(tree, index);
    Object.assign(drawn, { scene, kind, state: '' });
    setAttributes(group, {
      id: this.elementId(index),
      'data-label': labelAt(tree, index),
      'data-box': index,
      'aria-label': spokenName(tree, index),
      'aria-level': tree.depth[index] + 1,
      'aria-expanded': hasChildren(tree, index) ? !scene.folded[index] : undefined,
    });
    setAttributes(drawn.rect, rect);
    setAttributes(drawn.text, { textLength: undefined });
    setText(drawn.text, caption);
    if (badge) {
      drawn.badge ??= addElement(group, 'text', { class: 'espalier-badge' });
      setAttributes(drawn.badge, badgeAt);
      setText(drawn.badge, badge);
    } else {
      drawn.badge?.remove();
      drawn.badge = undefined;
    }
    return caption;
  }
}

function emphasise(drawn: Drawn, { marks, selected, cursor }: Emphasis): void {
  const { index } = drawn;
  const mark = marks?.[index] === Mark.lit ? 'lit' : marks?.[index] === Mark.faulty ? 'faulty' : undefined;
  const state = `${mark} ${index === selected} ${index === cursor}`;
  if (state === drawn.state) return;
  drawn.state = state;
  setAttributes(drawn.group, {
    class: `espalier-box espalier-${drawn.kind}`,
    'data-mark': mark,
    'data-cursor': index === cursor ? '' : undefined,
    'aria-selected': index === selected,
  });
}

/** Widths are estimates, and a fallback font may be wider. All are read before any is written: one layout. */
function squeezeOverlong(unmeasured: readonly Drawn[], { tree }: Scene): void {
  const lengths = unmeasured.map(({ text }) => text.getComputedTextLength?.() ?? 0);
  unmeasured.forEach(({ text, index }, at) => {
    const room = tree.width[index] - BOX_PADDING;
    if (lengths[at] > room) setAttributes(text, { textLength: room, lengthAdjust: 'spacingAndGlyphs' });
  });
}
