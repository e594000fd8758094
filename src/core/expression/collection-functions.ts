import { combo, permute, subset } from '../collections/arrangements.ts';
import { COMPARISONS, type Comparison, isComparison } from '../collections/order.ts';
import { reverse } from '../collections/reverse.ts';
import { HashSet, ItemSet } from '../collections/sets.ts';
import { type SortOrder, sort } from '../collections/sort.ts';
import { ArrayStack, Stack } from '../collections/stacks.ts';
import { bagof, find, join, match, product, project, select } from '../collections/tables.ts';
import { InputError } from '../errors.ts';
import { type Builtin, type Builtins, builtin, type Compile, ofOne } from './builtin.ts';
import { formatBrief } from './format.ts';
import { asIterable, asSequence, asWhole, expected, isTruthy, lengthOf, type Value } from './values.ts';

/** A result is a set if the first argument was one, and otherwise a list. */
function distinctLike(first: Value, items: Iterable<Value>): Value {
  if (!(first instanceof ItemSet)) return [...items];
  return items instanceof ItemSet ? items : first.like(items);
}

/** Takes the sequences two at a time, since there can be more of them than a call has room for arguments. */
function setFunction(combine: (set: ItemSet<Value>, other: Iterable<Value>) => ItemSet<Value>): Builtin {
  return builtin(1, Infinity, ([first, ...others]) => {
    const start: ItemSet<Value> = new HashSet(asIterable(first));
    return distinctLike(first, others.map(asIterable).reduce(combine, start));
  });
}

function addAll(set: ItemSet<Value>, items: Iterable<Value>): ItemSet<Value> {
  for (const item of items) set.add(item);
  return set;
}

function sorter(least: number, orderBy: (rule: Value, compile: Compile) => SortOrder<Value>): Builtin {
  return builtin(least, 3, ([items, rule = null, descending = false], compile) => {
    if (typeof descending !== 'boolean') throw expected('True for descending or False for ascending', descending);
    return sort(asSequence(items), { ...orderBy(rule, compile), descending });
  });
}

function stackOf(items: Value): ArrayStack<Value> {
  return new ArrayStack(asIterable(items));
}

/** The library checks each row as it reads it. */
type Table = Iterable<Value & Iterable<[Value, Value]>>;

function asTable(value: Value): Table {
  return asIterable(value) as Table;
}

function relational(count: number, run: (table: Table, rest: Value[], compile: Compile) => Value[]): Builtin {
  return builtin(count, count, ([table, ...rest], compile) => distinctLike(table, run(asTable(table), rest, compile)));
}

function asComparison(value: Value): Comparison {
  if (isComparison(value)) return value;
  throw new InputError(`Expected one of the comparisons ${COMPARISONS.join(' ')}, not ${formatBrief(value)}`);
}

const makeSet = builtin(0, 1, ([items = []]) => new HashSet(asIterable(items)));

/** The collections library, as functions of the language. */
export const COLLECTION_FUNCTIONS: Builtins = {
  Set: makeSet,
  set: makeSet,
  intersect: setFunction((set, other) => set.intersect(other)),
  union: setFunction(addAll),
  difference: setFunction((set, other) => set.difference(other)),

  Stack: builtin(0, 1, ([items = []]) => stackOf(items)),
  push: builtin(2, Infinity, ([stack, ...items]) => stackOf(stack).concat(items)),
  pop: ofOne((items) => {
    const stack = stackOf(items);
    stack.pop();
    return stack;
  }),
  top: ofOne((stack) => (stack instanceof Stack ? stack : stackOf(stack)).top()),
  empty: ofOne((items) => lengthOf(items) === 0),

  sort: sorter(1, (field) => {
    if (typeof field === 'boolean') throw new InputError('To sort descending with no field, write sort(x, None, True)');
    return { field: field ?? undefined };
  }),
  sortby: sorter(2, (formula, compile) => ({ key: compile(formula, ['x']) })),
  sortwith: sorter(2, (formula, compile) => {
    const test = compile(formula, ['x', 'y']);
    return { before: (x, y) => isTruthy(test(x, y)) };
  }),
  reverse: ofOne((items) => reverse(asSequence(items))),
  permute: ofOne((items) => permute(asSequence(items))),
  subset: builtin(2, 2, ([items, size]) => subset(asSequence(items), Number(asWhole(size)))),
  combo: builtin(2, 2, ([items, size]) => combo(asSequence(items), Number(asWhole(size)))),

  select: relational(3, (table, [field, value]) => select(table, field, value)),
  find: relational(4, (table, [field, comparison, value]) => find(table, field, asComparison(comparison), value)),
  bagof: relational(2, (table, [formula], compile) => {
    const test = compile(formula, ['X']);
    return bagof(table, (row) => isTruthy(test(row)));
  }),
  match: relational(3, (table, [other, field]) => match(table, asTable(other), field)),
  join: relational(3, (table, [other, field]) => join(table, asTable(other), field)),
  product: relational(2, (table, [other]) => product(table, asTable(other))),
  project: relational(2, (table, [fields]) =>
    project(table, typeof fields === 'string' ? [fields] : asIterable(fields)),
  ),
};
