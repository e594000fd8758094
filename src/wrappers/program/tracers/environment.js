// Gives QuickJS the little of Node and of a browser that a textbook's program expects, and makes the built-in methods
// that change an object tell the tracer so.

// biome-ignore lint/correctness/noUnusedVariables: The script that this text is put into calls it.
function furnish({ print, touch, proxies, stdin, exit }) {
  function inspect(value, depth) {
    if (typeof value === 'string') return `'${value}'`;
    if (typeof value === 'function') return `[Function: ${value.name || 'anonymous'}]`;
    if (Object(value) !== value || value instanceof Error || value instanceof Date) return String(value);
    const name = value.constructor?.name ?? 'Object';
    if (depth > 2) return `[${name}]`;
    const inner = (each) => inspect(each, depth + 1);
    const list = (items, open, close) => (items.length > 0 ? `${open} ${items.join(', ')} ${close}` : open + close);
    if (Array.isArray(value)) return list(value.map(inner), '[', ']');
    if (value instanceof Set) return list([...value].map(inner), `Set(${value.size}) {`, '}');
    const isMap = value instanceof Map;
    const entries = (isMap ? [...value] : Object.entries(value)).map(([key, each]) =>
      isMap ? `${inner(key)} => ${inner(each)}` : `${key}: ${inner(each)}`,
    );
    return list(entries, isMap ? `Map(${value.size}) {` : name === 'Object' ? '{' : `${name} {`, '}');
  }

  const format = (value) => (typeof value === 'string' ? value : inspect(value, 0));

  function log(...values) {
    if (typeof values[0] === 'string' && values.length > 1) {
      const pattern = values.shift();
      values.unshift(pattern.replace(/%[sdifoO]/g, (mark) => (values.length > 0 ? format(values.shift()) : mark)));
    }
    print(`${values.map(format).join(' ')}\n`);
  }

  function check(holds, message) {
    if (!holds) throw Object.assign(new Error(message ?? 'The assertion failed'), { name: 'AssertionError' });
  }
  const assert = Object.assign((...values) => check(...values), { ok: check });
  assert.strict = Object.assign((...values) => check(...values), { ok: check });
  for (const [loose, strict, isSame] of [
    [
      'Equal',
      'StrictEqual',
      (a, b, isStrict) => Object.is(a, b) || (!isStrict && Object(a) !== a && isDeepEqual(a, b)),
    ],
    ['DeepEqual', 'DeepStrictEqual', isDeepEqual],
  ]) {
    for (const [owner, name, isStrict] of [
      [assert, loose, false],
      [assert, strict, true],
      [assert.strict, loose, true],
      [assert.strict, strict, true],
    ]) {
      owner[name[0].toLowerCase() + name.slice(1)] = (a, b, message) =>
        isSame(a, b, isStrict) ? undefined : check(false, message ?? `${format(a)} is not ${format(b)}`);
      owner[`not${name}`] = (a, b, message) =>
        isSame(a, b, isStrict) ? check(false, message ?? `${format(a)} is ${format(b)}`) : undefined;
    }
  }

  function readFileSync(file) {
    if (file === 0 || file === '/dev/stdin' || file === '/dev/fd/0') return stdin;
    const message = `ENOENT: no such file or directory, open '${file}'. A program here can read only standard input`;
    throw Object.assign(new Error(message), { code: 'ENOENT' });
  }

  String.prototype.localeCompare = function (other, _locale, options) {
    return collate(String(this), String(other), options);
  };

  const lines = stdin.split('\n');
  const modules = { assert, 'assert/strict': assert.strict, util: { inspect: format }, fs: { readFileSync } };
  const module = { exports: {} };
  function require(name) {
    const found = modules[name.replace(/^node:/, '')];
    if (!found)
      throw new Error(`Cannot find module '${name}'. Only the source files in the program's own folder are here`);
    return found;
  }

  // Timers fire in their order, with no waiting.
  const timers = new Map();
  let [now, timerCount] = [0, 0];
  function setTimeout(callback, delay = 0, ...values) {
    timers.set(++timerCount, { due: now + delay, run: () => callback(...values) });
    if (timers.size === 1) running = running.then(fireTimers);
    return timerCount;
  }
  /** There is no way to ask whether promises are still at work, so they are given many turns. */
  async function settle() {
    for (let turn = 0; turn < 2_000; turn++) await undefined;
  }
  async function fireTimers() {
    for (await settle(); timers.size > 0; await settle()) {
      const [id, timer] = [...timers].reduce((first, each) => (each[1].due < first[1].due ? each : first));
      timers.delete(id);
      now = timer.due;
      timer.run();
    }
  }
  let running = Promise.resolve();

  const ignore = () => {};
  const console = { time: ignore, timeEnd: ignore, groupEnd: ignore, clear: ignore };
  for (const name of ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table', 'group']) console[name] = log;
  console.assert = (holds, ...values) => holds || log('Assertion failed', ...values);
  const stream = { write: (text) => print(String(text)) };
  delete globalThis.write;
  delete globalThis.halt;
  Object.assign(globalThis, {
    console,
    module,
    exports: module.exports,
    require: Object.assign(require, { main: module }),
    process: { stdin: { fd: 0 }, stdout: stream, stderr: stream, argv: [], env: {}, exit },
    document: { write: (...texts) => print(texts.join('').replace(/<\/?br ?\/?>/g, '\n')) },
    performance: { now: Date.now },
    alert: log,
    prompt: () => lines.shift() ?? null,
    structuredClone: cloneOf,
    setTimeout,
    clearTimeout: (id) => timers.delete(id),
    Proxy: new Proxy(Proxy, {
      construct(Original, [target, handler]) {
        const proxy = new Original(target, handler);
        proxies.set(proxy, proxies.get(target) ?? target);
        return proxy;
      },
    }),
  });

  function touchIn(owner, names, isStatic) {
    for (const name of names.split(' ')) {
      const method = owner[name];
      owner[name] = function (...values) {
        touch(isStatic ? values[0] : this);
        return method.apply(this, values);
      };
    }
  }
  touchIn(Array.prototype, 'push pop shift unshift splice sort reverse fill copyWithin');
  touchIn(Map.prototype, 'set delete clear');
  touchIn(Set.prototype, 'add delete clear');
  touchIn(Object, 'assign defineProperty defineProperties', true);
  touchIn(Reflect, 'set deleteProperty defineProperty', true);

  return { format, runTimers: () => running.then(fireTimers) };
}
