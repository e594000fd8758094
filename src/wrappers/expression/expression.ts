import { InputError } from '../../core/errors.ts';
import { evaluateTree, Fault } from '../../core/expression/evaluator.ts';
import { formatBrief, formatWithin } from '../../core/expression/format.ts';
import { writeBracketed, writeExpression, writeImpliedReading } from '../../core/expression/notation.ts';
import type { Notation } from '../../core/expression/parse.ts';
import { reportSubtreeValues } from '../../core/expression/subtree-values.ts';
import { isLiteral, NO_CHILDREN, postorder } from '../../core/expression/syntax.ts';
import type { Recorder } from '../../core/recorder.ts';
import { shortened } from '../../core/text.ts';
import { traverse, type Walkable } from '../../core/trees/traverse.ts';
import type { Outcome, Reading } from '../../protocol/reading.ts';
import type { Table } from '../../protocol/table.ts';
import type { OperationSpec, TreeType } from '../../protocol/tree-type.ts';
import type { ClickContext, Context, Report, TreeWrapper } from '../../protocol/wrapper.ts';
import { wordList } from '../shared/keyed/wording.ts';
import type { ExpressionNode } from './node.ts';
import { repeatsIn } from './sharing.ts';
import { ShuntingYard } from './shunting-yard.ts';
import { readStatements } from './statements.ts';
import { Stepper } from './steps.ts';
import { readVariable, storedText, TableScope } from './variables.ts';

/** Characters of a value, and of each spelling of a subtree, in the inspector. */
const VALUE_ROOM = 5_000;
const ROW_ROOM = 1_000;

const NOTATIONS: readonly { value: Notation; title: string }[] = [
  { value: 'infix', title: 'Infix' },
  { value: 'prefix', title: 'Prefix' },
  { value: 'postfix', title: 'Postfix' },
];

const OPERATIONS: readonly OperationSpec[] = [
  { name: 'evaluate', title: 'Evaluate step by step', transient: true },
  { name: 'order', title: 'Order of evaluation', transient: true },
  { name: 'postfix', title: 'Postfix', transient: true },
  { name: 'prefix', title: 'Prefix' },
  { name: 'inorder', title: 'In-order' },
];

const WALKABLE: Walkable<ExpressionNode> = { children: (node) => node.children, items: ({ label }) => [[label]] };

function childrenOf(node: ExpressionNode): readonly ExpressionNode[] {
  return node.reduced === undefined ? node.children : NO_CHILDREN;
}

function notationOf({ settings }: Context): Notation {
  const wanted = settings.from ?? 'infix';
  const found = NOTATIONS.find(({ value }) => value === wanted);
  if (found) return found.value;
  throw new InputError(`Unknown notation "${shortened(wanted)}". An expression is infix, prefix or postfix`);
}

function read(text: string, context: Context): Reading<ExpressionNode> {
  const { isInfix, notices, alternatives, ...parsed } = readStatements(text, notationOf(context), context.variables);
  const statements: ExpressionNode[] = parsed.statements;
  for (const statement of statements) statement.source = text;
  if (context.settings.values === 'show') {
    reportSubtreeValues(statements, new TableScope(context.variables), (node: ExpressionNode, outcome) => {
      if (outcome instanceof InputError) node.preview = 'error';
      else if (!isLiteral(node)) node.preview = formatBrief(outcome);
    });
  }
  const stepper = new Stepper();
  const yard = new ShuntingYard();
  const tables = (): Table<ExpressionNode>[] => [...stepper.tables(), ...yard.tables()];
  return {
    roots: () => statements,
    notices,
    alternatives,
    // A stack holds each use of a subexpression apart, so while one is shown, so is the whole tree.
    wrapper:
      context.settings.subexpressions === 'shared' ? drawnOnce(statements, () => tables().length === 0) : undefined,
    operate(name, argument, recorder) {
      if (!OPERATIONS.some((operation) => operation.name === name))
        throw new InputError(`Unknown operation "${shortened(name)}"`);
      if (argument.trim() !== '') throw new InputError(`The operation ${name} takes nothing after its name`);
      if (name === 'evaluate' || name === 'order')
        return stepper[name === 'order' ? 'order' : 'run'](statements, new TableScope(context.variables), recorder);
      if (statements.length === 0) return { notices: ['There is no expression to write'] };
      if (name === 'inorder') return inOrder(statements, recorder);
      const notation = name === 'prefix' ? 'prefix' : 'postfix';
      // The steps are only for show: the notation spells some nodes otherwise than their labels, such as a sign.
      for (const statement of statements) {
        if (notation === 'postfix' && isInfix) yard.run(statement, text, recorder);
        else Array.from(traverse(statement, notation === 'prefix' ? 'preorder' : 'postorder', WALKABLE, recorder));
      }
      const texts = statements.map((statement) => writeExpression(statement, notation, Infinity));
      return { result: `In ${notation}: ${texts.join('; ')}` };
    },
    tables,
  };
}

/** A repeat leaves its slot empty, and an arrow runs to the subexpression that it repeats. */
function drawnOnce(statements: readonly ExpressionNode[], isOn: () => boolean): Partial<TreeWrapper<ExpressionNode>> {
  const repeats = repeatsIn(statements);
  return {
    children: (node) => (isOn() ? node.children.map((child) => (repeats.has(child) ? null : child)) : childrenOf(node)),
    links: (node) => (isOn() ? node.children.map((child) => repeats.get(child)) : undefined),
    sharedChild: (node, slot) => repeats.get(node.children[slot]),
  };
}

function inOrder(statements: readonly ExpressionNode[], recorder: Recorder<ExpressionNode>): Outcome {
  // A sign or a function stands before its one operand, which is therefore its right child.
  const tree: Walkable<ExpressionNode> = {
    ...WALKABLE,
    children: ({ kind, children }) => (children.length === 1 && kind !== 'suffix' ? [null, ...children] : children),
  };
  const walks = statements.map((statement) => wordList(traverse(statement, 'inorder', tree, recorder)));
  const bracketed = statements.map((statement) => writeBracketed(statement, ROW_ROOM));
  return {
    result: `In-order: ${walks.join('; ')}`,
    notices: [`With every bracket, it is ${shortened(bracketed.join('; '), ROW_ROOM)}`],
  };
}

function spellings(node: ExpressionNode, source: string): [string, string][] {
  const rows: [string, string][] = [['Text', shortened(source.slice(node.start, node.end), ROW_ROOM)]];
  if (postorder(node).some(({ kind }) => kind === 'implied')) {
    rows.push(['Read as', writeImpliedReading(node, ROW_ROOM)]);
  }
  for (const { value, title } of NOTATIONS) rows.push([title, writeExpression(node, value, ROW_ROOM)]);
  return rows;
}

function onClick(node: ExpressionNode, { path, variables }: ClickContext<ExpressionNode>): Report<ExpressionNode> {
  const root = path[0];
  const rows = spellings(node, root.source ?? '');
  if (root.kind === 'assignment' && node === root.children[0] && !variables.has(node.label)) {
    return { text: 'No value yet: click "set" to assign one', rows };
  }
  try {
    const value = evaluateTree(node, new TableScope(variables));
    if (node.kind === 'assignment') {
      const name = node.children[0].label;
      variables.set(name, storedText(value));
      rows.unshift(['Assigned to', name]);
    }
    return { text: formatWithin(value, VALUE_ROOM), rows };
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    const fault = thrown instanceof Fault ? thrown : new Fault(thrown.message, node);
    return { error: fault.locatedIn(root.source ?? '').message, faulty: [fault.node], rows };
  }
}

export const expressionWrapper: TreeType<ExpressionNode> = {
  children: childrenOf,
  label: (node) => node.reduced ?? node.label,
  value: (node) => (node.reduced === undefined ? node.preview : undefined),
  id: (node) => node.id,
  range: ({ start, end }) => ({ start, end }),
  read,
  onClick,
  readVariable: (name, text, { variables }) => readVariable(name, text, variables),
  exercises: async () => (await import('./exercises.ts')).expressionExercises(),
  placeholder: 'An expression, such as 1 + 2 * 3',
  samples: [
    ...['1 + 3 * (2 * 3 + 4)', 'set temp 1 + 3 * 2 * 3 + 4', 'set result temp + ((1 + 3) * 2) * (3 + 4)'].map(
      (input) => ({ title: input, input }),
    ),
    { title: 'Functions', input: '2pi * sqrt(3^2 + 4^2)' },
  ],
  settings: [
    { name: 'from', title: 'Notation', default: 'infix', choices: NOTATIONS },
    {
      name: 'values',
      title: 'Values on the tree',
      default: 'hide',
      choices: [
        { value: 'hide', title: 'Hide' },
        { value: 'show', title: 'Show' },
      ],
    },
    {
      name: 'subexpressions',
      title: 'Equal subexpressions',
      default: 'repeated',
      choices: [
        { value: 'repeated', title: 'Draw each' },
        { value: 'shared', title: 'Draw once' },
      ],
      rare: true,
    },
  ],
  operations: OPERATIONS,
};
