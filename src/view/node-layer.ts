import { type Figure, nodeFigure } from '../scene/figure.ts';
import { childCount, hasChildren, labelAt } from '../scene/flat-tree.ts';
import { type CellMark, Mark, type Marks } from '../scene/marks.ts';
import type { Scene } from '../scene/scene.ts';
import { isNode, itemOf, Kind } from '../scene/visible-tree.ts';
import { addElement, setAttributes } from './elements.ts';
import { FigureLayer } from './figure-layer.ts';
import type { Painted } from './motion.ts';
import { spokenName } from './spoken.ts';

/** What is picked out on the canvas. Boxes are -1 where there is none. */
export interface Emphasis {
  readonly marks?: Marks;
  /** Of a lit box, only this cell is concerned. */
  readonly cell?: CellMark;
  readonly selected: number;
  /** Where the keyboard, Find or the caret points. */
  readonly cursor: number;
}

/** The `treeitem` elements. */
export class NodeLayer {
  readonly #svg: SVGSVGElement;
  readonly #figures: FigureLayer;
  readonly #idPrefix: string;
  #version: { readonly scene: Scene; readonly emphasis: Emphasis } | undefined;

  constructor(svg: SVGSVGElement, idPrefix: string) {
    this.#svg = svg;
    this.#figures = new FigureLayer(addElement(svg, 'g', { role: 'presentation' }));
    this.#idPrefix = idPrefix;
  }

  paint(painted: Painted, emphasis: Emphasis): void {
    const { scene, frame } = painted;
    if (this.#version?.scene !== scene || this.#version.emphasis !== emphasis) this.#version = { scene, emphasis };
    const items = frame.items.filter((item) => isNode(scene.visible, item));
    this.#figures.paint(painted, items, this.#version, (group, item) => this.#fill(group, scene, item, emphasis));
    const showsCursor = items.includes(itemOf(scene.visible, emphasis.cursor));
    setAttributes(this.#svg, {
      'data-nodes': scene.tree.nodeCount,
      'aria-activedescendant': showsCursor ? `${this.#idPrefix}-${emphasis.cursor}` : undefined,
    });
  }

  #fill(group: SVGGElement, scene: Scene, item: number, { marks, cell, selected, cursor }: Emphasis): Figure {
    const { tree, visible } = scene;
    const box = visible.box[item];
    const mark = marks?.[box] === Mark.lit ? 'lit' : marks?.[box] === Mark.faulty ? 'faulty' : undefined;
    const isClosed = visible.kind[item] === Kind.closed || visible.kind[item + 1] === Kind.sample;
    const figure = nodeFigure(scene, item);
    const litCell = figure.cells && mark === 'lit' && cell?.box === box ? cell.cell : undefined;
    setAttributes(group, {
      role: 'treeitem',
      id: `${this.#idPrefix}-${box}`,
      'data-label': labelAt(tree, box),
      'data-box': box,
      'data-mark': mark,
      'data-cell': litCell,
      'data-cursor': box === cursor ? '' : undefined,
      'aria-label': spokenName(tree, box, isClosed),
      'aria-level': tree.depth[box] + 1,
      'aria-posinset': tree.ordinal[box] + 1,
      'aria-setsize': childCount(tree, tree.parent[box]),
      'aria-expanded': hasChildren(tree, box) ? !isClosed : undefined,
      'aria-selected': box === selected,
    });
    return { ...figure, litCell };
  }
}
