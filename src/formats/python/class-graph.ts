import { Inheritance } from '../../core/classes/inheritance.ts';
import { checkNodeCount } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import { shortened } from '../../core/text.ts';
import { classNamed, type PythonClass } from './read.ts';

export interface ClassGraph {
  readonly object: PythonClass;
  /** The bases that the source does not define. Each is taken to inherit from `object`. */
  readonly outsiders: readonly PythonClass[];
  readonly heirs: ReadonlyMap<PythonClass, readonly PythonClass[]>;
  readonly inheritance: Inheritance<PythonClass>;
}

/** Joins classes under `object`. Refuses a cycle, and a tree of all paths from `object` past the node limit. */
export function classGraph(classes: readonly PythonClass[], text: string): ClassGraph {
  const object = classNamed('object');
  const outsiders = new Map<string, PythonClass>();
  const heirs = new Map<PythonClass, PythonClass[]>();

  function link(heir: PythonClass): void {
    if (heir.bases.length === 0) heir.bases.push(object);
    for (const base of new Set(heir.bases)) {
      if (!heirs.get(base)?.push(heir)) heirs.set(base, [heir]);
    }
  }

  for (const heir of classes) {
    heir.bases.forEach((base, index) => {
      if (base.range) return;
      const known = /^(?:builtins\.)?object$/.test(base.name) ? object : outsiders.get(base.name);
      heir.bases[index] = known ?? base;
      if (known) return;
      outsiders.set(base.name, base);
      link(base);
    });
    link(heir);
  }

  // Kahn's order puts bases first. A class is drawn once for each path to it, which can be exponential.
  const ordered = [object];
  const paths = new Map([[object, 1]]);
  const waiting = new Map<PythonClass, number>();
  let nodes = 0;
  for (const base of ordered) {
    const copies = paths.get(base) ?? 0;
    nodes += copies;
    checkNodeCount(nodes);
    for (const heir of heirs.get(base) ?? []) {
      paths.set(heir, (paths.get(heir) ?? 0) + copies);
      const left = (waiting.get(heir) ?? new Set(heir.bases).size) - 1;
      waiting.set(heir, left);
      if (left === 0) ordered.push(heir);
    }
  }
  const isStuck = (each: PythonClass) => each !== object && waiting.get(each) !== 0;
  const stuck = classes.find(isStuck);
  if (stuck) {
    const seen = new Set<PythonClass>();
    let looped = stuck;
    while (seen.size < seen.add(looped).size) looped = looped.bases.find(isStuck) ?? looped;
    throw errorAt(
      `${shortened(looped.name)} inherits from itself: its bases form a cycle`,
      text,
      looped.range?.start ?? 0,
    );
  }

  const inheritance = new Inheritance<PythonClass>();
  for (const each of ordered) inheritance.add(each);
  return { object, outsiders: [...outsiders.values()], heirs, inheritance };
}
