// Asks the program's own wrapper class for its tree, and reports the answers as objects of the trace, as mirror.py
// does. Each node is mirrored by an array: the node, its label, its value, and then the mirrors of its children.

// biome-ignore lint/correctness/noUnusedVariables: The script that this text is put into calls it.
function createMirror({ options, find, stack, quietly, describe, update, announce }) {
  const rows = new Map();
  const [first, ...path] = options.variable.split('.');
  const isEmpty = (node) => node === null || node === undefined;
  let [wrapper, top, spent] = [undefined, undefined, 0];

  /** Returns the new contents of each node's mirror. A number or a string has no identity, so it goes by its place. */
  function walk(root) {
    const identify = (node, place) => (Object(node) === node ? node : place);
    const [found, pending] = [new Map(), [[root, identify(root, '')]]];
    for (const [node, identity] of pending) {
      spent += 1;
      if (found.has(identity)) continue;
      const children = [];
      for (const child of wrapper.children(node) ?? []) {
        const own = isEmpty(child) ? null : identify(child, `${found.size} ${children.length}`);
        if (own !== null) pending.push([child, own]);
        if (children.push(own) + pending.length > 2 * options.wrapped)
          throw new RangeError(`the tree has more than the limit of ${options.wrapped} nodes`);
      }
      const value = wrapper.value?.(node);
      found.set(identity, [node, String(wrapper.label(node)), isEmpty(value) ? null : String(value), children]);
    }
    return found;
  }

  function candidates() {
    const variables = stack.slice(0, 2).flatMap((call) => [...(call.contents ?? [])]);
    return variables
      .filter(([name, value]) => (first ? name === first : typeof value !== 'function' && value !== wrapper))
      .flatMap(([, value]) => (first ? [path.reduce((at, field) => at?.[field], value)] : [value, value?.root]))
      .filter((value) => !isEmpty(value));
  }

  function largest() {
    let [best, fault] = [new Map(), undefined];
    for (const root of candidates()) {
      try {
        const found = walk(root);
        if (found.size > best.size) best = found;
      } catch (error) {
        fault = error;
      }
    }
    if (best.size === 0 && fault && (first || !top)) throw fault;
    return best;
  }

  /** Returns what went wrong, or false if it is too soon to ask again. Halfway through a change, a wrapper may well fail. */
  return function refresh(steps) {
    if (spent > 50_000 + steps) return false;
    let Wrapper;
    try {
      Wrapper = find();
    } catch {
      // The class is not declared, or not yet.
    }
    if (!Wrapper) return `The program has no class ${options.wrapper} at its top level`;
    let best;
    try {
      best = quietly(() => {
        wrapper ??= typeof Wrapper === 'function' ? new Wrapper() : Wrapper;
        return largest();
      });
    } catch (error) {
      return `The wrapper ${options.wrapper} failed. ${describe(error)}`;
    }
    for (const identity of best.keys()) if (!rows.has(identity)) rows.set(identity, []);
    for (const [identity, [node, label, value, children]] of best) {
      const contents = [node, label, value, ...children.map((child) => (child === null ? null : rows.get(child)))];
      const row = rows.get(identity);
      row.length = contents.length;
      for (const [at, each] of contents.entries()) row[at] = each;
      update(row);
    }
    const root = rows.get(best.keys().next().value) ?? top;
    if (root !== top) announce(root);
    top = root;
    return undefined;
  };
}
