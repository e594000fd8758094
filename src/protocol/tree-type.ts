import type { Offer, Range } from '../core/errors.ts';
import type { Recorder } from '../core/recorder.ts';
import type { Check, Rule } from '../core/trees/check.ts';
import type { Aspect } from '../core/trees/compare.ts';
import type { NodeColor, Picture, PlainNode } from '../core/trees/plain.ts';
import type { Exercises } from './exercises.ts';

/** All that the viewer knows of a tree. Only `children` and `label` are needed. */
export interface TreeWrapper<Node> {
  /** A `null` child is an empty slot, which is how a lone child keeps its side. */
  children(node: Node): Iterable<Node | null | undefined> | null | undefined;
  label(node: Node): string;
  /** Shown after the label, in another weight and colour. */
  value?(node: Node): string | undefined;
  /** The result goes to the inspector. */
  onClick?(node: Node, context: ClickContext<Node>): Report<Node> | string | undefined;

  /** Unique in the tree and kept across changes, so that the node is seen to move. Default: its place. */
  id?(node: Node): number | string;
  color?(node: Node): NodeColor | undefined;
  /** A few characters at the corner of the box, such as a balance factor. */
  badge?(node: Node): string | undefined;
  /** What the edge from the node's parent reads, such as the name of a field. */
  edgeLabel?(node: Node): string | undefined;
  /** Draws the node as a row of cells, in place of its label. With one child more than cells, edges leave between them. */
  cells?(node: Node): readonly string[] | undefined;
  /** How this tree is best drawn, unless the user chooses otherwise. Default: boxes and arrows, top-down. */
  picture?(root: Node): Picture | undefined;
  /** The text that checks and comparisons go by. Default: the label. */
  key?(node: Node): string;
  /** Where the node stands in the input text. Of several places, the one that touches `caret`, if that is given. */
  range?(node: Node, caret?: number): Range | undefined;

  /** Reads the input. Throws `InputError` for text that it cannot read. */
  read?(text: string, context: Context): Reading<Node> | Promise<Reading<Node>>;
  /** Its readings have `places`. */
  readonly hasPlaces?: boolean;
  /** What to type, in a few words, for the empty input box. */
  readonly placeholder?: string;
  /** The first one is drawn when the type is first chosen. */
  readonly samples?: readonly Sample[];
  readonly settings?: readonly Setting[];
  readonly operations?: readonly OperationSpec[];
  /** What a tree of this type must be like. Without it, there is nothing to check. */
  rules?(): Rules | Promise<Rules>;
  /** The questions that practice poses, and how each operation is asked for. */
  exercises?(settings: Settings): Promise<Exercises>;
  /** A type with variables: checks one that the user edited, and returns its text as it is to be stored. */
  readVariable?(name: string, text: string, context: Context): string;
}

/** A wrapper that reads its own input, and so can be a radio button and a `--type`. */
export type TreeType<Node> = TreeWrapper<Node> & Required<Pick<TreeWrapper<Node>, 'read'>>;

/** They speak of plain trees, so they also judge one that a user wrote or drew. */
export interface Rules {
  check(roots: readonly PlainNode[], settings: Settings): Check[];
  /**
   * Takes the values, colours and the like out of labels as they were written, in place. `like` is the tree that this
   * one will be compared with. Returns the roots.
   */
  decode?(roots: readonly PlainNode[], like?: readonly PlainNode[]): readonly PlainNode[];
  /** Whether a tree, as it was written, is meant as one of this type. Default: if it has one root. */
  isMeant?(roots: readonly PlainNode[]): boolean;
  /** The label from which `decode` makes this node. Default: its own, with `=` and its value. */
  spell?(node: PlainNode): string;
  /** How a tree like this one is drawn by hand. */
  kit(roots: readonly PlainNode[]): Kit;
  /** What Compare looks at beside keys. Default: values and colours. */
  readonly aspects?: readonly Aspect[];
  /** The settings under which this tree might be one of the type, the likeliest first. */
  candidates?(roots: readonly PlainNode[]): readonly Settings[];
}

export interface Kit {
  /** A left and a right child; a `row` of any number; or a `set`, whose order means nothing. */
  readonly slots: 'two' | 'row' | 'set';
  /** `split` is for nodes that are rows of keys; with `copy`, a leaf keeps the key that it sends up. `plant` adds a root. */
  readonly moves?: readonly ('rotate' | 'swap' | 'split' | 'copy' | 'plant')[];
  /** What a node's colour goes between, by a button of this title. A new node has the first. */
  readonly colors?: { readonly title: string; readonly choices: readonly (NodeColor | undefined)[] };
  /** The badges depend only on the shape, which an exercise leaves alone. */
  readonly keepsBadges?: boolean;
}

export type Settings = Readonly<Record<string, string>>;

export interface Context {
  /** The wrapper's settings by name. One that is absent has its default. */
  readonly settings: Settings;
  /** Of the file that the text is from, such as `toml`. */
  readonly extension?: string;
  /** The tree is reached only through its wrapper, so a reading may hold it in any form. */
  readonly isOpaque?: boolean;
  /** Each value is source text that reads back exactly. `onClick` may assign; nothing else does. */
  readonly variables: Map<string, string>;
}

export interface ClickContext<Node> extends Context {
  /** From the root to the clicked node, both included. */
  readonly path: readonly Node[];
}

/** What the inspector shows. All of it is text, never markup. */
export interface Report<Node = never> {
  /** Default: the node's label. */
  readonly title?: string;
  /** The main result, shown large. */
  readonly text?: string;
  readonly error?: string;
  readonly rows?: readonly (readonly [name: string, text: string])[];
  /** Nodes to light on the canvas, and nodes to mark as the cause of `error`. */
  readonly lit?: readonly Node[];
  readonly faulty?: readonly Node[];
}

/** A tree as read from text. Operations change it in place. */
export interface Reading<Node> {
  /** None for an empty tree, several for a forest. */
  roots(): readonly Node[];
  /** What the user should know about how the text was read. */
  readonly notices?: readonly string[];
  /** The name of the format that the text was read as. */
  readonly format?: string;
  /** For an editor to highlight the text as: `json`, `yaml`, `xml`, `javascript` or `python`. */
  readonly language?: string;
  /** Another valid reading, one setting away. */
  readonly alternative?: Offer;
  /** All of them, where there may be several. */
  readonly alternatives?: readonly Offer[];
  /** Runs one of the wrapper's operations. `argument` is the text after its name. */
  operate?(name: string, argument: string, recorder: Recorder<Node>): Outcome;
  /** Of the objects that operations wrote to, the nodes; `undefined` if others may look different too, apart from their ancestors. */
  nodesAmong?(targets: readonly object[]): readonly Node[] | undefined;
  /** Cells shown beside the tree as it now stands: a heap's array, an operand stack. */
  strip?(): Strip<Node> | undefined;
  /** One-press operations on a selected node. */
  actions?(node: Node): readonly Action[];
  /** The rules of its type that the tree now breaks. Absent if it kept them when it was read. */
  violations?(): readonly Violation<Node>[];
  /** Draws a tree that its type cannot even hold, such as a search tree with three children. */
  readonly standIn?: TreeWrapper<Node>;
  /** Stands in for the wrapper's `range`, where the nodes do not remember their text. */
  readonly places?: Places<Node>;
}

export interface Violation<Node> extends Rule {
  readonly node: Node;
  readonly message: string;
}

/** Looks through the input when asked, which is once a click or a move of the caret. */
export interface Places<Node> {
  rangeOf(node: Node): Range | undefined;
  /** The text that touches the caret, and how to tell its node. */
  at(caret: number): { readonly range: Range; isIn(node: Node): boolean } | undefined;
}

export interface Outcome {
  /** The answer, if the operation has one: "In-order: 1 2 3". */
  readonly result?: string;
  readonly notices?: readonly string[];
}

export interface Strip<Node> {
  readonly title: string;
  readonly length: number;
  /** `name` is written under the cell. Default: its index. */
  cell(index: number): { readonly text: string; readonly name?: string; readonly node?: Node };
}

export interface Action {
  readonly title: string;
  /** As it would be typed in the Operation box. */
  readonly operation: string;
}

export interface Sample {
  readonly title: string;
  readonly input: string;
}

export interface Setting {
  readonly name: string;
  readonly title: string;
  readonly default: string;
  /** Either choices, or the bounds of a whole number. */
  readonly choices?: readonly SettingChoice[];
  readonly bounds?: { readonly min: number; readonly max: number };
  /** Textbooks differ on it, so Compare tries the other choices. */
  readonly convention?: boolean;
  /** Seldom changed, so the page keeps it in the settings popover. */
  readonly rare?: boolean;
  /** The reading takes more values than the choices, and checks them itself. */
  readonly isOpen?: boolean;
  /** It stands for a set of others, so choosing it on the page starts those afresh. */
  readonly isPreset?: boolean;
}

export interface SettingChoice {
  readonly value: string;
  readonly title: string;
  /** New defaults for other settings. One that is given still wins. */
  readonly implies?: Settings;
}

export interface OperationSpec {
  readonly name: string;
  readonly title: string;
  /** What follows the name, such as "keys". Absent if nothing does. */
  readonly argument?: string;
  /** It also runs without its argument. */
  readonly isOptional?: boolean;
  /** An argument to show in a hint. */
  readonly example?: string;
  /** Its writes are only for show, and are taken back when its steps are closed. */
  readonly transient?: boolean;
}
