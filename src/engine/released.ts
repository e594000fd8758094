import type { Offer, Range } from '../core/errors.ts';
import type { Recorder } from '../core/recorder.ts';
import { leafChain } from '../core/trees/leaf-chain.ts';
import type { NodeColor, Picture } from '../core/trees/plain.ts';
import type { Outcome, Reading } from '../protocol/reading.ts';
import type { TreeType } from '../protocol/tree-type.ts';
import type { ClickContext, Context, Report, TreeWrapper } from '../protocol/wrapper.ts';

// The package's first release had one interface for wrappers and tree types, and other names for some members.
// Callers keep those: the package exports the types of this module, and converts at its edge in both directions.
// Nothing behind the edge knows the old members.

interface ReleasedContext extends Context {
  /** @deprecated Use `extension`. */
  readonly ending?: string;
}

/** What the package exports as `ClickContext`. */
export interface ReleasedClickContext<Node> extends ClickContext<Node>, ReleasedContext {}

/** What the package exports as `TreeWrapper`. */
export interface ReleasedWrapper<Node>
  extends Partial<Omit<TreeType<Node>, 'children' | 'label' | 'onClick' | 'picture' | 'read' | 'readVariable'>>,
    Pick<TreeWrapper<Node>, 'children' | 'label'> {
  /** `chained` is top-down, with a link from each leaf to the next. */
  picture?(root: Node): Picture | 'chained' | undefined;
  onClick?(node: Node, context: ReleasedClickContext<Node>): Report<Node> | string | undefined;
  read?(text: string, context: ReleasedContext): ReleasedReading<Node> | Promise<ReleasedReading<Node>>;
  readVariable?(name: string, text: string, context: ReleasedContext): string;
  /** @deprecated It is worked out from the reading. */
  readonly hasPlaces?: boolean;
}

/** What the package exports as `TreeType`. */
export type ReleasedType<Node> = ReleasedWrapper<Node> & Required<Pick<ReleasedWrapper<Node>, 'read'>>;

/** A built-in type has only the named colours. */
export interface BuiltInType<Node> extends ReleasedType<Node> {
  color?(node: Node): NodeColor | undefined;
}

/** What the package exports as `Reading`. */
export interface ReleasedReading<Node> extends Omit<Reading<Node>, 'operate' | 'numbered'> {
  /** It may return a promise. The built-in types that callers could always run answer at once. */
  operate?(
    name: string,
    argument: string,
    recorder: Recorder<Node> & { meet?(name: string): void },
  ): (Outcome<Node> | Promise<Outcome<Node>>) & Outcome<Node>;
  /** @deprecated Use `alternatives`. */
  readonly alternative?: Offer;
  /** @deprecated Use `violations`. */
  breaches?: Reading<Node>['violations'];
  /** @deprecated Use `tables`. */
  strip?():
    | {
        readonly title: string;
        readonly length: number;
        cell(index: number): { readonly text: string; readonly name?: string; readonly node?: Node };
      }
    | undefined;
  /** @deprecated Use `wrapper`. */
  readonly standIn?: ReleasedWrapper<Node>;
  /** @deprecated Use `wrapper.range`. */
  readonly places?: {
    rangeOf(node: Node): Range | undefined;
    at(caret: number): { readonly range: Range; isIn(node: Node): boolean } | undefined;
  };
}

/** A caller's object may be an instance of a class, whose methods a spread would lose. */
function membersOf<Members extends object>(given: Members): Members {
  const members: Record<string, unknown> = {};
  for (let owner = given; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const member: unknown = Reflect.get(given, name);
      members[name] = typeof member === 'function' ? member.bind(given) : member;
    }
  }
  return members as Members;
}

/** A caller's wrapper for these roots, as the viewer takes it. */
export function fromReleasedWrapper<Node>(wrapper: ReleasedWrapper<Node>, roots: readonly Node[]): TreeWrapper<Node> {
  try {
    if (roots.length === 0 || wrapper.picture?.(roots[0]) !== 'chained') return wrapper as TreeWrapper<Node>;
    const chain = leafChain(roots, (node) => wrapper.children(node));
    return { ...membersOf(wrapper), picture: undefined, links: (node) => [chain.get(node)] };
  } catch {
    // The walk meets the same fault, and marks its node.
    return wrapper as TreeWrapper<Node>;
  }
}

/** A caller's tree type, as the engine takes it. */
export function fromReleased<Node>(type: ReleasedType<Node>): TreeType<Node> {
  const read: TreeType<Node>['read'] = async (text, context) => {
    const reading = membersOf(await type.read(text, { ...context, ending: context.extension }));
    const { alternative, standIn, places } = reading;
    const rangeAmongPlaces = (node: Node, caret?: number): Range | undefined => {
      const place = caret === undefined ? undefined : places?.at(caret);
      return caret === undefined ? places?.rangeOf(node) : place?.isIn(node) ? place.range : undefined;
    };
    const tables: Reading<Node>['tables'] = () =>
      [reading.strip?.() ?? []].flat().map((strip) => ({
        title: strip.title,
        length: strip.length,
        row: (index) => ({ name: strip.cell(index).name, cells: [strip.cell(index)] }),
      }));
    return {
      ...reading,
      // A type that is made from a built-in one may draw its nodes otherwise, which their numbers would not show.
      numbered: undefined,
      alternatives: reading.alternatives ?? (alternative && [alternative]),
      wrapper: reading.wrapper ?? (standIn as TreeWrapper<Node> | undefined) ?? (places && { range: rangeAmongPlaces }),
      violations: reading.violations ?? reading.breaches,
      tables: reading.tables ?? tables,
    };
  };
  return { ...(membersOf(type) as TreeType<Node>), read };
}

/** A built-in type, with the members that it was released with. */
export function toReleased<Node>(type: TreeType<Node>): BuiltInType<Node> {
  return {
    ...(type as TreeType<Node> & Pick<BuiltInType<Node>, 'color'>),
    hasPlaces: type.range ? undefined : true,
    read(text, { ending, ...context }) {
      const reading = type.read(text, { extension: ending, ...context });
      return reading instanceof Promise
        ? reading.then((late) => withOldMembers(late, type))
        : withOldMembers(reading, type);
    },
  };
}

function withOldMembers<Node>(reading: Reading<Node>, type: TreeType<Node>): ReleasedReading<Node> {
  const { wrapper: { children, range } = {}, operate, tables } = reading;
  const placeAt = (caret: number): { range: Range; isIn(node: Node): boolean } | undefined => {
    let best: { range: Range; node: Node } | undefined;
    const nodes = [...reading.roots()];
    for (const node of nodes) {
      for (const child of type.children(node) ?? []) if (child) nodes.push(child);
      const found = range?.(node, caret);
      if (!found || caret < found.start || caret > found.end) continue;
      if (!best || found.end - found.start <= best.range.end - best.range.start) best = { range: found, node };
    }
    return best && { range: best.range, isIn: (node) => node === best.node };
  };
  return {
    ...reading,
    alternative: reading.alternatives?.[0],
    breaches: reading.violations,
    standIn: children && (reading.wrapper as TreeWrapper<Node>),
    places: range && !children ? { rangeOf: (node) => range(node), at: placeAt } : undefined,
    operate:
      operate &&
      ((name, argument, recorder) =>
        operate(name, argument, {
          write: recorder.write.bind(recorder),
          step: recorder.step.bind(recorder),
          recordCase: (recorder.recordCase ?? recorder.meet)?.bind(recorder),
        }) as Outcome<Node>),
    strip:
      tables &&
      (() => {
        const [table] = tables();
        return table && { ...table, cell: (index) => ({ ...table.row(index).cells[0], name: table.row(index).name }) };
      }),
  };
}
