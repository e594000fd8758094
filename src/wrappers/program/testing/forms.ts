import { fieldName } from '../../../core/field-roles.ts';
import type { Expression, Guest, Outline, Routine, Signature, Statement } from './guest.ts';
import { lastResorts, plausibleArguments, unknownOf } from './made-up.ts';
import { takesKey, type Verb } from './moves.ts';

// The ways in which a routine might be called, the likeliest first. Trying them tells which is meant.

/** One way to make an operation. */
export interface Form {
  readonly routine: Routine;
  statement(key: Expression): Statement;
  /** The names of its parameters say that it is called like this, so what goes wrong is the program's doing. */
  readonly isPlain: boolean;
  readonly passesRoot: boolean;
  /** It is given the node that a search found, so the key must be there. */
  readonly takesFound?: boolean;
  /** A further parameter that is given the key, though its name does not ask for one. */
  readonly unknown?: string;
}

/** What the calls are made on. */
export interface Frame {
  readonly setup: readonly Statement[];
  /** The tree is made with arguments that the test made up. */
  readonly guess?: 'plausible' | 'last resort';
  /** A parameter of the constructor for which those are a blind guess. */
  readonly unknown?: string;
  /** What a routine that takes the root is given. */
  readonly root?: Expression;
  /** Makes the first node, where there is no such thing as an empty tree. */
  seed?(key: Expression): Statement;
}

export const literal = (value: number | string | null | readonly []): Expression => ({ literal: value });
export const named = (path: string): Expression =>
  path.split('.').reduce<Expression | undefined>((of, name) => ({ name, of }), undefined) as Expression;

const ROOT = /^(?:\w*(?:root|node|tree)|cur\w*|head|heap|arr(?:ay)?|lst|[thra])$/;
const KEY =
  /^(?:(?:new|search|target|the)?(?:key|val|value|data|item|elem|element|num|number|target)(?:to\w+)?|[kvxedn])$/;
const isRootName = (name = ''): boolean => ROOT.test(fieldName(name));
const isKeyName = (name = ''): boolean => KEY.test(fieldName(name));
/** Books also call a node `x` or `n`. */
const isValueName = (name = ''): boolean => isKeyName(name) && !/^[xn]$/.test(name);

const LINK = /parent|left|right|^p$/i;
const PAYLOAD = /key|val|data|item|prio|weight|payload|info|name|label|record|content|obj/i;

/** Every other parameter that must be given gets the key too, as the value of `put(key, value)` does. */
function filled({ parameters, required }: Signature, given: readonly Expression[], key: Expression): Expression[] {
  const rest = parameters.slice(given.length, required);
  return [...given, ...rest.map((name) => (LINK.test(name) ? literal(null) : key))];
}

const make = (made: Signature, given: readonly Expression[]): Expression => ({
  callee: named(made.name),
  given,
  isNew: true,
});
const nodeOf = (made: Signature, key: Expression): Expression => make(made, filled(made, [key], key));

const nodeClasses = ({ classes }: Outline): Signature[] =>
  classes
    .filter(({ name, parameters }) => parameters.length > 0 && (/node/i.test(name) || isKeyName(parameters[0])))
    .slice(-2);

/** The frames in which an insert might be called. */
export function framesFor(
  { owner, isStatic, parameters, required }: Routine,
  outline: Outline,
  { variables, code }: Guest,
  check: string,
): Frame[] {
  const [tree, root] = [named(variables.tree), named(variables.root)];
  const made = isStatic ? undefined : outline.classes.find(({ name }) => name === owner);
  const making = (of: Signature, lists: readonly Expression[][], guess: Frame['guess']): Frame[] =>
    lists.map((given) => ({
      setup: [{ target: tree, value: make(of, given) }],
      guess: given.length + of.required > 0 ? guess : undefined,
      unknown: unknownOf(of, check),
    }));
  const empty: Frame[] = made
    ? [
        ...making(made, plausibleArguments(made, code, check), 'plausible'),
        ...making(made, lastResorts(made), 'last resort'),
      ]
    : [{ setup: [] }];
  const seeded = (target: Expression, node: Signature): Pick<Frame, 'seed'> => ({
    seed: (key) => ({ target, value: nodeOf(node, key) }),
  });
  const starting = (frame: Frame, value: Expression): Frame => ({
    ...frame,
    setup: [...frame.setup, { target: root, value }],
    root,
  });
  const own: Frame[] = [
    ...empty,
    ...(made && made.parameters.length > 0 ? [{ setup: [], ...seeded(tree, made) }] : []),
  ];
  if (required < 2) return own;
  const bases = empty.filter(({ guess }, at) => at === 0 || guess === 'plausible');
  const holders = made ? [] : outline.classes.filter(({ required: count }) => count === 0).slice(-2);
  const passing: Frame[] = [
    ...bases.flatMap((base) => [
      ...(made ? [{ ...base, root: named(`${variables.tree}.root`) }] : []),
      ...(check === 'heap' ? [starting(base, literal([]))] : []),
      starting(base, literal(null)),
      ...holders.map((holder) => starting(base, make(holder, []))),
      ...nodeClasses(outline).map((node) => ({ ...base, root, ...seeded(root, node) })),
    ]),
    ...(made && made.parameters.length > 0 ? [{ setup: [], root: tree, ...seeded(tree, made) }] : []),
  ];
  // What follows a key is its value, unless it is named as a root. A root would be stored there without complaint.
  const hasValue = made && isValueName(parameters[0]) && !isRootName(parameters[1]);
  return hasValue ? [...own, ...passing] : [...passing, ...own];
}

interface Setting {
  readonly frame: Frame;
  readonly outline: Outline;
  readonly tree: Expression;
  readonly search?: Form;
}

export function formsOf(verb: Verb, routine: Routine, { frame: { root }, outline, tree, search }: Setting): Form[] {
  const { name, owner, isStatic, parameters, required } = routine;
  const callee = { name, of: owner === undefined ? undefined : isStatic ? named(owner) : tree };
  const count = Number(takesKey(verb));
  const changes = verb === 'insert' || verb === 'delete';
  const forms: Form[] = [];
  const add = (rootAt: number | undefined, argument: (key: Expression) => Expression, isKey: boolean): void => {
    const passesRoot = rootAt !== undefined;
    const isPlain =
      isKey &&
      (count === 0 || isKeyName(parameters[rootAt === 0 ? 1 : 0])) &&
      (passesRoot
        ? isRootName(parameters[rootAt]) && required === count + 1
        : parameters.slice(0, required).every(isKeyName) && required <= count + Number(verb === 'insert'));
    const unknown = parameters
      .slice(count + Number(passesRoot), required)
      .find((each) => !isKeyName(each) && !LINK.test(each) && !PAYLOAD.test(each));
    // The result of a routine that is given the root is usually the new root. A method's is seldom a new tree.
    const targets = !changes
      ? [undefined]
      : passesRoot
        ? [root, undefined]
        : callee.of === tree
          ? [undefined, tree]
          : [undefined];
    for (const target of targets) {
      const statement = (key: Expression): Statement => {
        const given = count === 0 ? [] : [argument(key)];
        if (root && passesRoot) given.splice(rootAt, 0, root);
        return { target, value: { callee, given: count === 0 ? given : filled(routine, given, key) } };
      };
      const takesFound = !isKey && verb === 'delete';
      forms.push({ routine, statement, isPlain: isPlain && target === targets[0], passesRoot, takesFound, unknown });
    }
  };
  const likeliest =
    count === 1 && isRootName(parameters[1]) && !isRootName(parameters[0]) ? [1, 0] : [0, 1].slice(0, count + 1);
  const withRoot = root && parameters.length > count ? likeliest.filter((at) => !isValueName(parameters[at])) : [];
  const places =
    verb === 'insert' && root ? withRoot : required > count ? [...withRoot, undefined] : [undefined, ...withRoot];
  for (const rootAt of places) add(rootAt, (key) => key, true);
  for (const rootAt of places) {
    if (isValueName(parameters[rootAt === 0 ? 1 : 0])) continue;
    if (verb === 'insert') for (const node of nodeClasses(outline)) add(rootAt, (key) => nodeOf(node, key), false);
    if (verb === 'delete' && search) add(rootAt, (key) => search.statement(key).value, false);
  }
  return forms;
}
