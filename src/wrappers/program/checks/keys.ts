import { fieldName, shownName, suggests } from '../../../core/field-roles.ts';
import { compareKeys, type Key, keyFromText, Numeral } from '../../../core/trees/key.ts';
import type { TracedRun } from '../shapes/structure.ts';
import { argumentsOf, type Call, lastTime, receiverOf } from '../trace/history.ts';
import { type Field, isThing, Literal, type Thing, type Value } from '../trace/thing.ts';
import type { Comparison } from './judge/reported.ts';

// The key is what the program compares. Each plain value in a node or an item might be it. The best evidence is what
// the program's own comparator, or `__lt__`, answered during the run. The next is which fields its text compares.

export interface Keying {
  /** The fields that lead from a node, or from an item of a list, to its key. */
  readonly path: readonly Field[];
  readonly compare: Comparison;
  /** The program's comparator puts larger keys first. */
  readonly isReversed?: boolean;
}

export interface KeyGuess {
  /** The readings that the evidence leaves, the likeliest first. */
  readonly keyings: readonly Keying[];
  /** Why it may be none of them. */
  readonly doubt?: string;
  /** Why keys that seem to be out of order may not be. */
  readonly orderDoubt?: string;
  /** The key is the first part of a tuple, whose other parts may break ties. This reads the tuple whole. */
  readonly withTies?: Keying;
}

/** At the end of a path, it stands for all the parts of a tuple. The key is then their JSON. */
const WHOLE = -1;
const MOST_SAMPLES = 300;
const DEEPEST_KEY = 3;
const COMPARATOR = /^(?:lt|gt|le|ge)$|compar|cmp|less|greater|smaller|larger/;
const COMPUTED = /\b(\w+)\([\w.[\]]*\)\s*(?:[<>]=?|-)\s*[\w.[\]]*?\b\1\(|\.(length)\s*[<>]=?\s*[\w.[\]]*\.length/g;
const TRANSFORM = /^(?:len|length|abs|str|string|int|number|float|hash|(?:key|score|sort|priority|by)\w*)$/;

export const pathName = (path: readonly Field[]): string => path.map(shownName).join('.');

function plainKey(value: Value | undefined): Key | undefined {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (!(value instanceof Literal) || value.text.startsWith('<')) return undefined;
  const infinite = /^(-?)inf(?:inity)?$/i.exec(value.text);
  return infinite ? Number(`${infinite[1]}Infinity`) : keyFromText(value.text);
}

const partOf = (key: Key | undefined): number | string => (key instanceof Numeral ? key.nearest : (key ?? ''));

/** The key of a node, or of any part of one that leads to it. `uses` is told of each object that is read. */
export function keyIn(
  given: Value | undefined,
  path: readonly Field[],
  time: number,
  uses?: (thing: Thing) => void,
): Key | undefined {
  let value = given;
  for (const field of path) {
    if (!isThing(value)) break;
    uses?.(value);
    if (field === WHOLE) return JSON.stringify(value.itemsAt(time).map((part) => partOf(plainKey(part))));
    if (value.at(time).has(field)) value = value.at(time).get(field);
  }
  return plainKey(value);
}

function pathsIn(value: Value, time: number, isPart: (thing: Thing, field: Field) => boolean, depth = 0): Field[][] {
  if (!isThing(value)) return plainKey(value) === undefined ? [] : [[]];
  return [...(depth < DEEPEST_KEY ? value.at(time) : [])]
    .slice(0, 24)
    .flatMap(([field, part]) =>
      isPart(value, field) ? pathsIn(part, time, isPart, depth + 1).map((path) => [field, ...path]) : [],
    );
}

function isCompared(code: string, field: Field): boolean {
  const name = shownName(field).replace(/^[_#]+|\W/g, '');
  const read = `(?:\\.[_#]*(?:get_?)?${name}\\b(?:\\(\\))?|\\[['"]?${name}['"]?\\])`;
  const operand = '[\\w$#.()[\\]]{0,60}';
  const ways = [
    `${read}(?:\\.\\w+\\(\\))?\\)?\\s*(?:[<>]|\\.(?:locale)?compare)`,
    `(?<![-=])[<>]=?\\s*${operand}${read}(?![.[])`,
    `${read}\\s*-\\s*${operand}${read}`,
    `(?:compar|cmp)\\w*\\((?:${operand},\\s*)?${operand}${read}`,
  ];
  return new RegExp(ways.join('|'), 'i').test(code);
}

const operandsOf = (call: Call): Value[] => {
  const [given, receiver] = [argumentsOf(call), receiverOf(call)];
  return given.length === 1 && receiver ? [receiver, ...given] : given;
};

/** The first calls of each function that is only ever asked about two of the stored things. */
function comparisonsIn({ history }: TracedRun, stored: ReadonlySet<Value>): Call[][] {
  const byName = new Map<string, Call[] | null>();
  for (const call of history.calls) {
    const name = call.kind === 'anonymous' ? `(${call.parameters})` : call.name;
    const calls = byName.get(name) ?? [];
    if (byName.get(name) === null || calls.length >= MOST_SAMPLES || call.end === undefined) continue;
    // A sort in the driving code says nothing of the tree's order.
    if (call.isDriver) continue;
    const operands = operandsOf(call);
    const isNamed = COMPARATOR.test(fieldName(name)) || call.kind === 'anonymous';
    const isAboutPlaces = /^[ijk]$|ind|idx|pos/i.test(call.parameters.at(-1) ?? '');
    const fits =
      operands.length === 2 &&
      typeof (plainKey(call.result) ?? call.result) !== 'string' &&
      call.result !== null &&
      !isThing(call.result) &&
      !/eq|same/i.test(name) &&
      (operands.every(isThing) || (isNamed && !isAboutPlaces));
    if (fits && operands.every((each) => stored.has(each)) && operands[0] !== operands[1]) calls.push(call);
    byName.set(name, fits ? calls : null);
  }
  return [...byName.values()].filter((calls): calls is Call[] => !!calls?.length);
}

/** 1 or -1 if each answer follows from the keys, or from their reverse, and 0 if not. */
function agreement(calls: readonly Call[], { path, compare }: Keying): number {
  const signs = new Set<number>();
  for (const call of calls) {
    const [a, b] = operandsOf(call).map((each) => keyIn(each, path, call.start));
    if (a === undefined || b === undefined) return 0;
    const order = Math.sign(compare(a, b));
    const saysLess = call.result === !/^(?:gt|ge)$|greater|larger/.test(fieldName(call.name));
    const answer = typeof call.result === 'boolean' ? (saysLess ? -1 : 1) : Math.sign(Number(plainKey(call.result)));
    if (order !== 0) signs.add(order * answer);
  }
  return signs.size === 1 ? [...signs][0] || 0 : 0;
}

function ordersFor(code: string): Comparison[] {
  const byWords =
    (compare: (a: string, b: string) => number): Comparison =>
    (a, b) =>
      typeof a === 'string' && typeof b === 'string' ? compare(a, b) : compareKeys(a, b);
  if (/localeCompare/.test(code)) return [byWords(new Intl.Collator('en').compare), compareKeys];
  const folded = byWords((a, b) => compareKeys(a.toLowerCase(), b.toLowerCase()));
  return /(?:lower|upper|casefold)(?:case)?\(\)\s*[<>]/i.test(code) ? [folded, compareKeys] : [compareKeys, folded];
}

/** The reading by whole tuples, if some begin alike and the code may look past their first parts. */
function byWholeTuples(keying: Keying, items: readonly Value[], code: string, time: number): Keying | undefined {
  if (keying.path.at(-1) !== 0) return undefined;
  const comparesWhole =
    /(?:\[[^\]]*[a-z][^\]]*\]|\.(?:key|val|value|item|data))\s*[<>]|[<>]=?\s*\w+\.(?:key|val|value|item|data)\b(?!\[)/i;
  if (isCompared(code, 0) && !isCompared(code, 1) && !comparesWhole.test(code)) return undefined;
  const path = keying.path.with(-1, WHOLE);
  const countBy = (each: readonly Field[]): number =>
    new Set(items.map((item) => String(keyIn(item, each, time)))).size;
  const compare: Comparison = (a, b) => {
    const [ours, theirs] = [a, b].map((key): Key[] => (String(key)[0] === '[' ? JSON.parse(String(key)) : [key]));
    return ours.reduce<number>((order, part, at) => order || keying.compare(part ?? '', theirs[at] ?? ''), 0);
  };
  return countBy(path) > countBy(keying.path) ? { ...keying, path, compare } : undefined;
}

/** `items` are all that ever stood for a key, and `isPart` says which of their fields could hold one. */
export function guessKey(
  run: TracedRun,
  items: readonly Value[],
  isPart: (thing: Thing, field: Field) => boolean,
): KeyGuess {
  const { settings, history, wording } = run;
  const code = run.code.replace(wording.isPython ? /#.*|"""[\s\S]*?"""/g : /\/\/.*|\/\*[\s\S]*?\*\//g, '');
  const time = lastTime(history);
  const counts = new Map<string, { path: Field[]; count: number }>();
  for (const item of items.slice(-MOST_SAMPLES))
    for (const path of pathsIn(item, time, settings.key ? () => true : isPart))
      counts.set(pathName(path), { path, count: (counts.get(pathName(path))?.count ?? 0) + 1 });
  const most = Math.max(...Array.from(counts.values(), ({ count }) => count));
  let paths = [...counts.values()].flatMap(({ path, count }) => (2 * count > most ? [path] : []));
  if (settings.key) {
    const wanted = settings.key.split(/[.[\]'"\s]+/).filter(Boolean);
    paths = paths.filter((path) => pathName(path.slice(-wanted.length)) === wanted.join('.'));
    paths = paths.sort((a, b) => a.length - b.length).slice(0, 1);
  }
  if (paths.length === 0)
    return { keyings: [], doubt: `No key was found in the tree${settings.key && ` under the name ${settings.key}`}` };

  const orders = ordersFor(code);
  let keyings: Keying[] = paths.map((path) => ({ path, compare: orders[0] }));
  const stored = new Set(items);
  for (const item of items)
    for (const part of isThing(item) ? item.at(time).values() : []) if (part !== null) stored.add(part);
  let isShown = false;
  for (const calls of comparisonsIn(run, stored)) {
    const agreeing = keyings.flatMap(({ path }) => {
      const compare = orders.find((each) => agreement(calls, { path, compare: each }));
      return compare ? [{ path, compare, isReversed: agreement(calls, { path, compare }) < 0 }] : [];
    });
    const isNamed = COMPARATOR.test(fieldName(calls[0].name));
    if (agreeing.length > 0 && !isShown && (isNamed || calls[0].kind === 'anonymous' || calls.length > 4))
      [keyings, isShown] = [agreeing, true];
    else if (agreeing.length === 0 && isNamed && calls.length > 1 && !isShown && !settings.key)
      return { keyings: [], doubt: `${calls[0].name} orders the items by something that no one field of theirs holds` };
  }

  const keepBest = (score: (path: readonly Field[]) => number): boolean => {
    const scores = keyings.map(({ path }) => score(path));
    keyings = keyings.filter((_, at) => scores[at] === Math.max(...scores));
    return Math.max(...scores) > 0;
  };
  isShown = keepBest((path) => path.filter((field) => isCompared(code, field)).length) || isShown;
  // Python compares tuples, and records that are declared to be in order, by their first part.
  const isInOrder =
    /order\s*=\s*True|namedtuple/i.test(code) && !keyings.some(({ path }) => isCompared(code, path.at(-1) ?? ''));
  const [first] = keyings.filter(
    ({ path }) => !new RegExp(`\\b${pathName(path.slice(-1)).replace(/\W/g, '')}:.*compare=False`).test(code),
  );
  isShown = keepBest((path) => Number(path.at(-1) === 0 || (isInOrder && path === first?.path))) || isShown;
  keyings.sort((a, b) => Number(a.isReversed ?? false) - Number(b.isReversed ?? false));
  const nameRank = (name: string): number =>
    !suggests('sortKey', name) ? 0 : (name === 'priority') === (settings.check === 'heap') ? 2 : 1;
  keepBest((path) => Math.max(0, ...path.map((field) => nameRank(fieldName(field)))));

  const names = keyings.map(({ path }) => pathName(path));
  const computed = [...code.matchAll(COMPUTED)]
    .map(([, callee, length]) => callee ?? length)
    .find((name) => TRANSFORM.test(fieldName(name)) && !names.includes(name));
  return {
    keyings,
    doubt: keyings.length > 1 && !isShown ? `The key may be ${names.join(' or ')}` : undefined,
    withTies: settings.key ? undefined : byWholeTuples(keyings[0], items, code, time),
    orderDoubt: computed && !settings.key ? `The program seems to order its keys by ${computed}()` : undefined,
  };
}
