import type { Journal } from '../core/journal.ts';
import { checkInputText } from '../core/limits.ts';
import type { Action, Context, Outcome, Reading, TreeType, TreeWrapper, Violation } from '../protocol/tree-type.ts';
import type { FlatTree } from '../scene/flat-tree.ts';
import { type Flattened, flatten } from '../scene/flatten.ts';
import type { Display } from '../scene/style.ts';
import { unchangedSubtreesOf } from '../scene/unchanged-subtrees.ts';
import { treeType } from '../wrappers/registry.ts';
import { resolveSettings } from '../wrappers/shared/settings.ts';
import { type AtCaret, narrowestAt, placedAt } from './caret.ts';
import { type Inspection, inspect, marksFor } from './inspect.ts';
import { OperationLog, type StepInView } from './operation-log.ts';
import { type Drawing, type StepView, type StripView, stepView, stripView, type View } from './view.ts';
import type { Work } from './work.ts';

export interface Clicked extends Inspection {
  readonly actions: readonly Action[];
  /** Present if the click assigned. */
  readonly variables?: Work['variables'];
  readonly strip?: StripView;
}

interface Loaded<Node> {
  readonly input: string;
  /** The settings and variables that the input was read with. */
  readonly contextKey: string;
  readonly reading: Reading<Node>;
  readonly log: OperationLog<Node>;
  /** Differs between readings, also in two runs of the program. */
  readonly stamp: number;
  /** The tree as it was before the writes that the log has as touched. */
  last?: { readonly flattened: Flattened<Node>; readonly showEmpty: boolean };
}

/** The tree of one piece of work, as it stands at the work's step. */
export class LoadedTree<Node = unknown> {
  readonly wrapper: TreeType<Node>;
  readonly work: Work;
  readonly display: Display;
  readonly flattened: Flattened<Node>;
  readonly #loaded: Loaded<Node>;
  readonly #step: StepInView<Node> | undefined;
  readonly #treeKey: string;
  readonly #violations: readonly Violation<Node>[];

  private constructor(
    wrapper: TreeType<Node>,
    work: Work,
    display: Display,
    loaded: Loaded<Node>,
    previous: LoadedTree<Node> | undefined,
  ) {
    const { standIn } = loaded.reading;
    const { read, settings, operations, rules } = wrapper;
    this.wrapper = standIn ? { ...standIn, read, settings, operations, rules } : wrapper;
    this.work = work;
    this.display = display;
    this.#loaded = loaded;
    loaded.log.become(work.operations);
    if (work.step === null) loaded.log.finish();
    else this.#step = loaded.log.seek(work.step);
    // In the middle of an operation, rules are broken on purpose.
    this.#violations = (!this.#step && loaded.reading.violations?.()) || [];
    this.#treeKey = `${loaded.stamp} ${loaded.log.revision} ${this.#violations.length} ${display.showEmpty === true}`;
    this.flattened = previous && previous.#treeKey === this.#treeKey ? previous.flattened : this.#flatten();
  }

  /** Where the reading can tell which nodes the steps have changed, the rest is copied from the last time. */
  #flatten(): Flattened<Node> {
    const { reading, log, last } = this.#loaded;
    const showEmpty = this.display.showEmpty === true;
    const isSound = this.#violations.length === 0;
    const changed =
      isSound && last?.showEmpty === showEmpty && log.touched && reading.nodesAmong?.([...new Set(log.touched)]);
    const unchanged = changed ? unchangedSubtreesOf(last.flattened, changed) : undefined;
    const flattened = flatten(
      reading.roots(),
      withFaultsNamed(this.wrapper, this.#violations),
      { showEmpty },
      unchanged,
    );
    this.#loaded.last = isSound && flattened.faults.size === 0 ? { flattened, showEmpty } : undefined;
    log.touched = [];
    return flattened;
  }

  /**
   * Builds the tree, reusing from `previous` all that the two have in common. They may then share one tree, so
   * `previous` is spent, except to be passed here again.
   */
  static async load(work: Work, display: Display = {}, previous?: LoadedTree): Promise<LoadedTree> {
    const wrapper = await treeType(work.type).load();
    const context = contextOf(wrapper, work);
    const contextKey = JSON.stringify([work.type, work.extension, context.settings, work.variables]);
    let loaded = previous === undefined ? undefined : previous.#loaded;
    if (loaded?.input !== work.input || loaded.contextKey !== contextKey) {
      checkInputText(work.input);
      const reading = await wrapper.read(work.input, context);
      const log = new OperationLog(reading, wrapper.operations ?? []);
      loaded = { input: work.input, contextKey, reading, log, stamp: Math.random() };
    }
    return new LoadedTree(wrapper, work, display, loaded, previous);
  }

  get context(): Context {
    return contextOf(this.wrapper, this.work);
  }

  /** The format that the input was read as. */
  get format(): string | undefined {
    return this.#loaded.reading.format;
  }

  /** The input was a tree, which this type can hold and search. */
  get isAtHome(): boolean {
    return this.format !== undefined && this.#violations.every(({ grade }) => grade === 'upkeep');
  }

  /** The record of each of the last operations. */
  get journals(): readonly Journal<Node>[] {
    return this.#loaded.log.journals;
  }

  /** Of the very last operation. */
  get outcome(): Outcome | undefined {
    return this.#loaded.log.outcomes.at(-1);
  }

  /** The step shown, if the steps are open. */
  get step(): StepView | undefined {
    if (!this.#step) return undefined;
    const { faulty, nodes } = this.#step.step;
    const marks = faulty ? marksFor(this.flattened, [], nodes) : marksFor(this.flattened, nodes);
    return stepView(this.#step, marks, this.flattened);
  }

  get keepsRules(): boolean {
    return this.#violations.length === 0;
  }

  get notices(): Pick<View, 'notices' | 'alternatives' | 'results' | 'operationNotices'> {
    const { reading, log } = this.#loaded;
    return {
      notices: [...this.#violations.map(({ message }) => message), ...(reading.notices ?? [])],
      alternatives: reading.alternatives ?? (reading.alternative ? [reading.alternative] : []),
      results: log.outcomes.flatMap((outcome) => outcome.result ?? []),
      operationNotices: log.outcomes.flatMap((outcome) => outcome.notices ?? []),
    };
  }

  /** Leaves the drawing out if `knownKey` says that the host has it. */
  async view(knownKey?: string): Promise<View> {
    const { flattened, display } = this;
    const { reading, log } = this.#loaded;
    const drawingKey = `${this.#treeKey} ${display.view === 'whole' && JSON.stringify(display)}`;
    const drawing = drawingKey === knownKey ? undefined : await drawingOf(flattened.tree, display);
    return {
      drawingKey,
      ...(drawing && knownKey?.startsWith(`${this.#treeKey} `) ? { redrawn: withoutTree(drawing) } : { drawing }),
      ...this.notices,
      format: this.format,
      language: reading.language,
      faults: marksFor(
        flattened,
        [],
        this.#violations.map(({ node }) => node),
      ),
      changedTree: log.changedTree,
      step: this.step,
      strip: this.#stripNear(this.#step?.step.nodes?.[0]),
    };
  }

  click(index: number): Clicked {
    const { context, flattened } = this;
    const inspection = inspect(flattened, this.wrapper, index, context);
    const node = flattened.nodes[index];
    const variables = [...context.variables];
    const assigned = JSON.stringify(variables) !== JSON.stringify(this.work.variables);
    return {
      ...inspection,
      error: inspection.error ?? this.#violations.find((violation) => violation.node === node)?.message,
      range: (node !== undefined && this.#loaded.reading.places?.rangeOf(node)) || inspection.range,
      actions: (node !== undefined && this.#loaded.reading.actions?.(node)) || [],
      variables: assigned ? variables : undefined,
      strip: this.#stripNear(node),
    };
  }

  atCaret(caret: number): AtCaret {
    const { places } = this.#loaded.reading;
    return places ? placedAt(this.flattened, places, caret) : narrowestAt(this.flattened, this.wrapper, caret);
  }

  #stripNear(node: Node | undefined): StripView | undefined {
    const strip = this.#loaded.reading.strip?.();
    return strip && stripView(strip, this.flattened, node);
  }
}

function withFaultsNamed<Node>(wrapper: TreeWrapper<Node>, violations: readonly Violation<Node>[]): TreeWrapper<Node> {
  if (violations.length === 0) return wrapper;
  const badge = (node: Node): string =>
    [wrapper.badge?.(node), violations.find((violation) => violation.node === node)?.fault].join(' ').trim();
  return { ...wrapper, badge };
}

async function drawingOf(tree: FlatTree, display: Display): Promise<Drawing> {
  if (display.view !== 'whole') return { tree };
  const [{ layOutWhole }, { withBounds }] = await Promise.all([
    import('../scene/scene.ts'),
    import('../scene/bounds.ts'),
  ]);
  return { tree, whole: withBounds(layOutWhole(tree, display)) };
}

function withoutTree({ whole }: Drawing): View['redrawn'] {
  if (!whole) return {};
  const { tree: _, ...rest } = whole;
  return { whole: rest };
}

export function contextOf<Node>(wrapper: TreeType<Node>, work: Work): Context {
  return {
    settings: resolveSettings(wrapper.settings ?? [], work.settings),
    variables: new Map(work.variables),
    extension: work.extension,
    isOpaque: true,
  };
}
