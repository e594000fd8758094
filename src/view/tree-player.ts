import { messageOf } from '../core/errors.ts';
import { withType } from '../engine/embedding.ts';
import { findNodes } from '../engine/find.ts';
import type { Embedding } from '../engine/link-fields.ts';
import { type Clicked, LoadedTree } from '../engine/loaded-tree.ts';
import type { Presentation } from '../engine/presentation.ts';
import type { Work } from '../engine/work.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { sameBox } from '../scene/relatives.ts';
import type { Display } from '../scene/style.ts';
import { createCanvas } from './canvas.ts';
import type { CanvasHost, CanvasOptions } from './canvas-options.ts';
import { html, setChildren, type Widget } from './elements.ts';
import type { Wheel } from './gestures.ts';
import { lastResultOf } from './last-result.ts';
import { createPlayer, type PlayerOptions } from './player.ts';
import { errorLine, Inspector } from './report.ts';
import type { Reveal } from './scene-chooser.ts';
import { installStyles } from './styles.ts';
import { createTables, type TablesOptions } from './tables.ts';
import rules from './tree-player.css?inline';

// A tree player is a small page: it builds the tree of some work in its own thread, and shows it on a canvas with its
// tables and its timeline. `<TreePlayer>`, the element, exported HTML and the sandboxed page are all this. Building is
// asynchronous and changes the tree in place, so all that touches the tree waits its turn in one queue.

export interface TreePlayerOptions {
  readonly registry: TypeRegistry;
  /** It may throw, and the player then shows the error. A new `work.step` moves the player there. */
  embedding(): Embedding;
  /** The player stays at `work.step`, and leaves it to `onStep` to change that. */
  readonly isControlled?: boolean;
  onStep?(step: number): void;
  readonly label?: string;
  /** Default: the label and "inspector". */
  readonly inspectorLabel?: string;
  readonly inspector?: boolean;
  readonly wheel?: Wheel;
}

interface Shown {
  readonly tree: LoadedTree;
  readonly view: Presentation;
}

const CLASSES = ['espalier', 'espalier-viewer', 'espalier-player'];

export function createTreePlayer(element: HTMLElement, options: TreePlayerOptions): Widget<TreePlayerOptions> {
  return new TreePlayer(element, options);
}

/** A widget that is made when it is first given options. */
function widgetIn<Options>(
  element: HTMLElement,
  create: (element: HTMLElement, options: Options) => Widget<Options>,
): Widget<Options> & { readonly element: HTMLElement } {
  let widget: Widget<Options> | undefined;
  return {
    element,
    update(options) {
      if (widget) widget.update(options);
      else widget = create(element, options);
    },
    destroy: () => widget?.destroy(),
  };
}

class TreePlayer implements Widget<TreePlayerOptions> {
  readonly #element: HTMLElement;
  readonly #canvas = widgetIn<CanvasOptions>(html('div'), createCanvas);
  readonly #grids = widgetIn<TablesOptions>(html('div', { class: 'espalier-grids' }), createTables);
  readonly #arrays = widgetIn<TablesOptions>(html('div'), createTables);
  readonly #timeline = widgetIn<PlayerOptions>(html('div'), createPlayer);
  readonly #stage = html('div', { class: 'espalier-stage' }, this.#canvas.element, this.#grids.element);
  readonly #inspector = new Inspector();
  readonly #errorOf = lastResultOf(errorLine);
  readonly #noticesOf = lastResultOf((text: string) => html('p', { class: 'espalier-notices' }, text));
  #options!: TreePlayerOptions;
  #queue: Promise<unknown> = Promise.resolve();
  #isDestroyed = false;

  /** What the options last asked for, with the step apart. `key` changes when the tree is another. */
  #asked: (Embedding & { readonly key: string }) | undefined;
  #step = 0;
  #variables: Work['variables'] | undefined;
  #chosen: Display = {};
  #shown: Shown | undefined;
  #treeKey: string | undefined;
  #problem: string | undefined;
  #clicked: (Clicked & { readonly box: number }) | undefined;
  /** The inspector takes no room until it is first needed, and then stays. */
  #wasClicked = false;
  #cursor = -1;
  #reveal: Reveal | undefined;

  readonly #host: CanvasHost = {
    click: (box) => void this.#click(box),
    point: (box) => {
      this.#pointAt(box);
      this.#render();
    },
    redraw: (change) => {
      this.#chosen = { ...this.#chosen, ...change };
      this.#render();
    },
    find: (query) =>
      this.#inTurn(() => this.#shown && findNodes(this.#shown.tree.flattened, this.#shown.tree.wrapper, query)),
  };

  constructor(element: HTMLElement, options: TreePlayerOptions) {
    this.#element = element;
    installStyles(element, rules);
    this.update(options);
  }

  update(options: TreePlayerOptions): void {
    const [last, lastRegistry] = [this.#asked, this.#options?.registry];
    this.#options = options;
    try {
      const { work, display } = options.embedding();
      const key = JSON.stringify({ ...work, step: null });
      this.#asked = { work, display, key };
      const isAnother = key !== last?.key;
      const isRedrawn = JSON.stringify(display) !== JSON.stringify(last?.display);
      const step = isAnother || work.step !== last.work.step ? (work.step ?? 0) : this.#step;
      if (isAnother) this.#variables = undefined;
      if (isAnother || isRedrawn) this.#chosen = {};
      if (isAnother || isRedrawn || step !== this.#step || options.registry !== lastRegistry) void this.#load(step);
    } catch (error) {
      this.#asked = this.#shown = undefined;
      this.#problem = messageOf(error);
    }
    this.#render();
  }

  destroy(): void {
    this.#isDestroyed = true;
    for (const widget of [this.#canvas, this.#grids, this.#arrays, this.#timeline]) widget.destroy();
    this.#element.classList.remove(...CLASSES);
    this.#element.replaceChildren();
  }

  #inTurn<Result>(job: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#queue.then(job);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #load(step: number): Promise<void> {
    this.#step = step;
    return this.#inTurn(async () => {
      const [asked, before, { registry }] = [this.#asked, this.#shown, this.#options];
      // A later request is waiting, and makes this one needless.
      if (!asked || step !== this.#step || this.#isDestroyed) return;
      try {
        const { operations, variables } = asked.work;
        const wanted = {
          ...asked.work,
          variables: this.#variables ?? variables,
          step: operations.length > 0 ? step : null,
        };
        const type = asked.key === this.#treeKey && before ? before.tree.work.type : wanted.type;
        const work = await withType(registry, { ...wanted, type });
        const previous = before?.tree.registry === registry ? before.tree : undefined;
        const tree = await LoadedTree.load(registry, work, { showEmpty: asked.display.showEmpty }, previous);
        const view = await tree.view();
        if (asked.key !== this.#asked?.key) return;
        const isSame = before && asked.key === this.#treeKey;
        this.#cursor = isSame ? sameBox(before.tree.flattened.tree, this.#cursor, tree.flattened.tree) : -1;
        this.#reveal = view.step && { box: view.step.focus, closely: false };
        this.#shown = { tree, view };
        this.#treeKey = asked.key;
        this.#problem = undefined;
      } catch (error) {
        this.#shown = undefined;
        this.#problem = messageOf(error);
      }
      this.#clicked = undefined;
      this.#render();
    });
  }

  /** Resolves once the step is shown, or once a host that controls the step has had its turn. */
  async #seek(step: number): Promise<void> {
    const { isControlled, onStep } = this.#options;
    const isNew = step !== this.#step;
    if (!isControlled) void this.#load(step);
    if (isNew) onStep?.(step);
    if (isControlled) await new Promise((done) => setTimeout(done));
    await this.#queue;
  }

  #pointAt(box: number): void {
    this.#cursor = box;
    this.#reveal = { box, closely: true };
  }

  #click(box: number): Promise<void> {
    const { tree } = this.#shown ?? {};
    return this.#inTurn(() => {
      // A step that was on its way has made the box another node's.
      if (!tree || tree !== this.#shown?.tree) return;
      const clicked = { ...tree.click(box), box };
      const show = (): void => {
        this.#clicked = clicked;
        this.#wasClicked = true;
        this.#cursor = box;
        this.#render();
      };
      if (clicked.variables) void this.#assign(Object.fromEntries(clicked.variables)).then(show);
      else show();
    });
  }

  #assign(variables: Readonly<Record<string, string>>): Promise<void> {
    this.#variables = [...new Map([...(this.#shown?.tree.work.variables ?? []), ...Object.entries(variables)])];
    return this.#load(this.#step);
  }

  #render(): void {
    if (this.#isDestroyed) return;
    const { label = 'Tree', inspectorLabel = `${label} inspector`, inspector = true, wheel = 'scroll' } = this.#options;
    const element = this.#element;
    element.classList.add(...CLASSES);
    if (!this.#shown) {
      // This stops a timeline that is playing. None is made here, as it must be in the page to find where its styles go.
      if (this.#timeline.element.isConnected) this.#timeline.update({ onSeek: () => undefined });
      // The empty stage holds the player's place in the page while its type is loaded.
      const waiting = html('div', { class: 'espalier-stage', 'aria-busy': true });
      return void setChildren(element, [this.#problem === undefined ? waiting : this.#errorOf(this.#problem)]);
    }

    const { tree, view } = this.#shown;
    const clicked = this.#clicked;
    const marks = clicked?.marks ?? view.step?.marks ?? view.faults;
    const selected = clicked?.box ?? -1;
    const notices = [...new Set([...view.notices, ...view.operationNotices])].join(' · ');
    this.#inspector.show(inspectorLabel, clicked);
    setChildren(element, [
      this.#stage,
      this.#arrays.element,
      notices !== '' && this.#noticesOf(notices),
      this.#timeline.element,
      inspector && this.#wasClicked && this.#inspector.element,
    ]);
    for (const widget of [this.#grids, this.#arrays]) {
      widget.update({
        tables: (clicked?.tables ?? view.tables).filter(({ columns }) => !!columns === (widget === this.#grids)),
        marks,
        selected,
        onNode: (box) => {
          this.#pointAt(box);
          void this.#click(box);
        },
        onAssign: (variables) => void this.#assign(variables),
        pageOf: (index, row) => this.#inTurn(() => this.#shown?.tree.table(index, row)),
      });
    }
    this.#timeline.update({
      label: this.#options.label && `${label} timeline`,
      step: view.step,
      results: view.results,
      keyTarget: element,
      onSeek: (step) => this.#seek(step),
    });
    this.#canvas.update({
      tree: tree.flattened.tree,
      display: { ...this.#asked?.display, ...this.#chosen },
      label,
      wheel,
      emphasis: {
        marks,
        cell: marks === view.step?.marks ? view.step?.cell : undefined,
        selected,
        cursor: this.#cursor,
      },
      reveal: this.#reveal,
      treeKey: this.#treeKey,
      host: this.#host,
    });
  }
}
