import { InputError } from '../../core/errors.ts';
import { evaluateTree, Fault } from '../../core/expression/evaluator.ts';
import { formatBrief, formatWithin } from '../../core/expression/format.ts';
import { writeExpression, writeImpliedReading } from '../../core/expression/notation.ts';
import { type Notation, parse } from '../../core/expression/parse.ts';
import { percentNotices } from '../../core/expression/percent.ts';
import { reportSubtreeValues } from '../../core/expression/subtree-values.ts';
import { isLiteral, NO_CHILDREN, postorder } from '../../core/expression/syntax.ts';
import type { Recorder } from '../../core/recorder.ts';
import { shortened } from '../../core/text.ts';
import { traverse, type Walkable } from '../../core/trees/traverse.ts';
import type { Outcome, Reading } from '../../protocol/reading.ts';
import type { OperationSpec, TreeType } from '../../protocol/tree-type.ts';
import type { ClickContext, Context, Report } from '../../protocol/wrapper.ts';
import type { ExpressionNode } from './node.ts';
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
  { name: 'postfix', title: 'Postfix' },
  { name: 'prefix', title: 'Prefix' },
];

function notationOf({ settings }: Context): Notation {
  const wanted = settings.from ?? 'infix';
  const found = NOTATIONS.find(({ value }) => value === wanted);
  if (found) return found.value;
  throw new InputError(`Unknown notation "${shortened(wanted)}". An expression is infix, prefix or postfix`);
}

function read(text: string, context: Context): Reading<ExpressionNode> {
  const statements: ExpressionNode[] = parse(text, notationOf(context));
  for (const statement of statements) statement.source = text;
  if (context.settings.values === 'show') {
    reportSubtreeValues(statements, new TableScope(context.variables), (node: ExpressionNode, outcome) => {
      if (outcome instanceof InputError) node.preview = 'error';
      else if (!isLiteral(node)) node.preview = formatBrief(outcome);
    });
  }
  const stepper = new Stepper();
  return {
    roots: () => statements,
    notices:
      notationOf(context) === 'infix'
        ? statements.flatMap((statement) => percentNotices(statement, text)).slice(0, 3)
        : [],
    operate(name, argument, recorder) {
      if (!OPERATIONS.some((operation) => operation.name === name))
        throw new InputError(`Unknown operation "${shortened(name)}"`);
      if (argument.trim() !== '') throw new InputError(`The operation ${name} takes nothing after its name`);
      if (name === 'prefix' || name === 'postfix') return spelled(statements, name, recorder);
      return stepper[name === 'order' ? 'order' : 'run'](statements, new TableScope(context.variables), recorder);
    },
    tables: () => stepper.tables(),
  };
}

/** The walk is only for show: the notation spells some nodes otherwise than their labels, such as a sign. */
function spelled(
  statements: readonly ExpressionNode[],
  notation: 'prefix' | 'postfix',
  recorder: Recorder<ExpressionNode>,
): Outcome {
  if (statements.length === 0) return { notices: ['There is no expression to write'] };
  const tree: Walkable<ExpressionNode> = { children: (node) => node.children, items: ({ label }) => [[label]] };
  const texts = statements.map((statement) => {
    Array.from(traverse(statement, notation === 'prefix' ? 'preorder' : 'postorder', tree, recorder));
    return writeExpression(statement, notation, VALUE_ROOM);
  });
  return { result: `In ${notation}: ${shortened(texts.join('; '), VALUE_ROOM)}` };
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
  children: (node) => (node.reduced === undefined ? node.children : NO_CHILDREN),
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
  ],
  operations: OPERATIONS,
};
