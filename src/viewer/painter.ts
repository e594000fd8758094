import { counted } from '../core/text.ts';
import { hasChildren } from '../scene/flat-tree.ts';
import type { Frame } from '../scene/frame.ts';
import { Mark } from '../scene/marks.ts';
import { shortCount } from '../scene/overview.ts';
import { dotsPath, edgePaths, polygonPath, rounded } from '../scene/paths.ts';
import type { Point, Projection } from '../scene/projection.ts';
import { sizeAlong } from '../scene/scene.ts';
import { BoxLayer, type Emphasis } from './box-layer.ts';
import { addElement, keepElements, setAttributes, setText } from './elements.ts';

/** Where boxes are drawn, which during a move is not yet where the projection has them. */
export interface Placement {
  readonly boxScale: number;
  centreOf(index: number): Point;
}

interface EdgeElements {
  readonly lines: SVGPathElement;
  readonly arrows: SVGPathElement;
}

/** Puts frames into an `<svg>`. It bypasses React: a frame changes a few hundred attributes and nothing else. */
export class Painter {
  readonly #svg: SVGSVGElement;
  readonly #shapes: SVGGElement;
  readonly #sizes: SVGGElement;
  readonly #edges: EdgeElements;
  readonly #litEdges: EdgeElements;
  readonly #dots: SVGPathElement;
  readonly #boxes: BoxLayer;
  readonly #handles: SVGGElement;

  constructor(svg: SVGSVGElement, idPrefix: string) {
    const layer = (name: string): SVGGElement => addElement(svg, 'g', { class: name, 'aria-hidden': true });
    const edges = (parent: SVGGElement): EdgeElements => ({
      lines: addElement(parent, 'path', { class: 'espalier-lines' }),
      arrows: addElement(parent, 'path', { class: 'espalier-arrows' }),
    });
    this.#svg = svg;
    const plain = layer('espalier-edges');
    this.#edges = edges(plain);
    this.#dots = addElement(plain, 'path', { class: 'espalier-dots' });
    this.#shapes = layer('espalier-summaries');
    this.#sizes = layer('espalier-summaries');
    this.#litEdges = edges(layer('espalier-edges espalier-lit-edges'));
    this.#boxes = new BoxLayer(addElement(svg, 'g', { role: 'presentation' }), idPrefix);
    this.#handles = layer('espalier-handles');
  }

  paint(projection: Projection, frame: Frame, placement: Placement, emphasis: Emphasis): void {
    const { scene } = projection;
    const { marks, cursor } = emphasis;
    const { centreOf } = placement;
    const drawEdges = (elements: EdgeElements, edges: readonly number[]): void => {
      const paths = edgePaths(projection, edges, { centreOf, boxScale: frame.overview ? 0 : placement.boxScale });
      setAttributes(elements.lines, { d: paths.lines });
      setAttributes(elements.arrows, { d: paths.arrows });
    };
    const isLit = (child: number): boolean =>
      marks?.[child] === Mark.lit && marks[scene.tree.parent[child]] === Mark.lit;

    drawEdges(this.#edges, frame.edges);
    setAttributes(this.#edges.lines, { 'stroke-width': frame.overview || !scene.tree.binary ? 1 : undefined });
    drawEdges(this.#litEdges, marks ? frame.edges.filter(isLit) : []);
    setAttributes(this.#dots, { d: dotsPath(frame.dots.map(centreOf)) });
    this.#paintSummaries(frame);
    this.#boxes.paint(scene, frame.boxes, placement.boxScale, centreOf, emphasis);
    this.#paintHandles(projection, frame, placement, emphasis.selected);
    setAttributes(this.#svg, {
      'data-nodes': scene.tree.nodeCount,
      'aria-activedescendant': frame.boxes.includes(cursor) ? this.#boxes.elementId(cursor) : undefined,
    });
  }

  /** Sizes have a layer of their own, so that no shape covers a neighbour's. */
  #paintSummaries({ summaries }: Frame): void {
    const shapes = keepElements(this.#shapes, 'path', summaries.length, (path) => addElement(path, 'title'));
    const sizes = keepElements(this.#sizes, 'text', summaries.length);
    summaries.forEach(({ nodeCount, outline, labelAt }, at) => {
      setAttributes(shapes[at], { 'data-summary': at, 'data-size': nodeCount, d: polygonPath(outline) });
      setText(shapes[at].children[0], `${counted(nodeCount, 'node')}. Click to zoom in.`);
      setText(sizes[at], labelAt ? shortCount(nodeCount) : '');
      if (labelAt) setAttributes(sizes[at], { 'data-summary': at, x: rounded(labelAt.x), y: rounded(labelAt.y + 4.5) });
    });
  }

  /** A collapsed node shows how much it hides; the selected node offers to collapse. */
  #paintHandles(projection: Projection, frame: Frame, placement: Placement, selected: number): void {
    const { scene } = projection;
    const owners = frame.boxes.filter((box) => scene.folded[box] || (box === selected && hasChildren(scene.tree, box)));
    const groups = keepElements(this.#handles, 'g', owners.length, (group) => {
      addElement(group, 'rect', { y: -9, height: 18, rx: 9 });
      addElement(group, 'text', { y: 4.5 });
    });
    owners.forEach((box, at) => {
      const [rect, text] = groups[at].children;
      const caption = scene.folded[box] ? `+${shortCount(scene.tree.size[box] - 1)}` : '−';
      const width = 10 + 8 * caption.length;
      const scale = Math.min(1.1, placement.boxScale);
      const centre = projection.axesOf(placement.centreOf(box));
      const offset = (sizeAlong(scene, box) * placement.boxScale) / 2 + (scene.horizontal ? width / 2 + 2 : 11) * scale;
      const { x, y } = projection.point(centre.across, centre.along + offset);
      setAttributes(groups[at], {
        'data-fold': box,
        transform: `translate(${rounded(x)} ${rounded(y)}) scale(${scale})`,
      });
      setAttributes(rect, { x: -width / 2, width });
      setText(text, caption);
    });
  }
}
