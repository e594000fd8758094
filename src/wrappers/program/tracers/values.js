// Compares and copies values as Node does, where QuickJS has no way or another one.

// biome-ignore lint/correctness/noUnusedVariables: The script that this text is put into calls it.
function isDeepEqual(a, b, isStrict, open = []) {
  // biome-ignore lint/suspicious/noDoubleEquals: `assert.deepEqual` is loose.
  if (Object.is(a, b) || (!isStrict && Object(a) !== a && Object(b) !== b && a == b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const tagOf = (value) => Object.prototype.toString.call(value);
  if (tagOf(a) !== tagOf(b) || (isStrict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))) return false;
  if (open.some(([left, right]) => left === a && right === b)) return true;
  const same = (left, right) => isDeepEqual(left, right, isStrict, [...open, [a, b]]);
  if (Array.isArray(a) && a.length !== b.length) return false;
  if (a instanceof Date ? +a !== +b : (a instanceof RegExp || a instanceof Error) && `${a}` !== `${b}`) return false;
  if (a instanceof Map || a instanceof Set) {
    const unmatched = [...b];
    for (const entry of a) {
      const at = unmatched.findIndex((other) => same(entry, other));
      if (at < 0) return false;
      unmatched.splice(at, 1);
    }
    if (unmatched.length > 0) return false;
  }
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key]));
}

// biome-ignore lint/correctness/noUnusedVariables: The script that this text is put into calls it.
function cloneOf(original) {
  const copies = new Map();
  function copyOf(value) {
    if (typeof value === 'function' || typeof value === 'symbol')
      throw Object.assign(new Error(`A ${typeof value} could not be cloned`), { name: 'DataCloneError' });
    if (Object(value) !== value) return value;
    if (!copies.has(value)) copies.set(value, blankFor(value));
    return copies.get(value);
  }
  function blankFor(value) {
    if (value instanceof Date || value instanceof RegExp) return new value.constructor(value);
    if (value instanceof Error) return new value.constructor(value.message);
    if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return value.slice(0);
    if (Array.isArray(value)) return new Array(value.length);
    return value instanceof Map ? new Map() : value instanceof Set ? new Set() : {};
  }
  const clone = copyOf(original);
  // A map's iteration reaches what is added on the way.
  for (const [value, copy] of copies) {
    if (value instanceof Map) for (const [key, item] of value) copy.set(copyOf(key), copyOf(item));
    else if (value instanceof Set) for (const item of value) copy.add(copyOf(item));
    else for (const key of Object.keys(value)) copy[key] = copyOf(value[key]);
  }
  return clone;
}

/** Unicode's default order: marks, digits and letters; then accents; then small letters before capitals. */
// biome-ignore lint/correctness/noUnusedVariables: The script that this text is put into calls it.
function collate(a, b, { numeric, sensitivity = 'variant', caseFirst } = {}) {
  const MARKS = '\t\n\v\f\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$';
  const ACCENTS = '\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0327\u0328\u0304';
  const weightsOf = (text) =>
    (text.normalize('NFD').match(numeric ? /\d+|.[\u0300-\u036f]*/gs : /.[\u0300-\u036f]*/gs) ?? []).map((part) => {
      if (/^\d+$/.test(part)) return [`1${part.replace(/^0+/, '').padStart(99, '0')}`, 0, 0];
      const small = part[0].toLowerCase();
      const base = MARKS.includes(small) ? `0${String.fromCharCode(MARKS.indexOf(small))}` : `2${small}`;
      return [
        base,
        part.length > 1 ? 2 + ACCENTS.indexOf(part[1]) : 0,
        (small !== part[0]) !== (caseFirst === 'upper'),
      ];
    });
  const [left, right] = [weightsOf(a), weightsOf(b)];
  for (const level of { base: [0], accent: [0, 1], case: [0, 2] }[sensitivity] ?? [0, 1, 2]) {
    for (let at = 0; at < left.length && at < right.length; at++)
      if (left[at][level] !== right[at][level]) return left[at][level] < right[at][level] ? -1 : 1;
    if (left.length !== right.length) return Math.sign(left.length - right.length);
  }
  return 0;
}
