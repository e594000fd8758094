import type { Inconsistency } from '../../core/classes/inheritance.ts';
import { gap, type Notice, sortedOut } from '../../core/gaps.ts';
import { checkInputText } from '../../core/limits.ts';
import { placeAt } from '../../core/places.ts';
import { shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { type ClassGraph, classGraph } from '../../formats/python/class-graph.ts';
import { type PythonClass, readPython } from '../../formats/python/read.ts';
import { readPasted } from '../../formats/shared/pasted.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import type { Report } from '../../protocol/wrapper.ts';
import { plainWrapper } from '../shared/plain-wrapper.ts';

/** One appearance of a class: it has one under each appearance of each of its bases. */
export interface ClassNode extends PlainNode {
  readonly children: ClassNode[];
  readonly subject: PythonClass;
  readonly graph: ClassGraph;
}

const ANIMALS = `class Animal:
    def reply(self):
        return self.speak()

    def speak(self):
        return "..."

class Mammal(Animal):
    legs = 4

class Cat(Mammal):
    def speak(self):
        return "meow"

class Dog(Mammal):
    def speak(self):
        return "woof"

class Primate(Mammal):
    legs = 2

    def speak(self):
        return "hello"

class Hacker(Primate):
    def __init__(self, editor):
        self.editor = editor`;

const DIAMOND = `class Stream:
    def close(self): ...
    def flush(self): ...

class Reader(Stream):
    def read(self): ...

class Writer(Stream):
    def write(self, data): ...
    def flush(self): ...

class File(Reader, Writer):
    def __init__(self, path):
        self.path = path`;

const UNDRAWN = gap(
  'undrawn',
  'The classes inherit alike, but the texts differ, and Classes draws nothing else. Compare them as Any tree.',
);

/** Inconsistent classes that get a notice of their own. */
const FAULTS_SHOWN = 3;

/** The inheritance tree of Python source. */
export const classesWrapper: TreeType<ClassNode> = {
  children: (node) => node.children,
  label: plainWrapper.label,
  badge: plainWrapper.badge,
  range: plainWrapper.range,
  picture: plainWrapper.picture,
  placeholder: 'Python source with class statements',
  samples: [
    { title: 'Animals', input: ANIMALS },
    { title: 'Diamond', input: DIAMOND },
  ],

  async read(text) {
    checkInputText(text);
    const { roots, notices } = await readPasted(text, readClasses);
    const told = sortedOut(notices);
    return { roots: () => roots, ...told, gaps: [...told.gaps, UNDRAWN], language: 'python' };
  },

  onClick({ subject, graph }, { path }) {
    const fault = graph.inheritance.faultOf(subject);
    const order = graph.inheritance.orderOf(subject);
    const rows: [string, string][] = [['Bases', namesOf(subject.bases, ', ') || 'none']];
    if (!fault) rows.push(['Method resolution order', namesOf(order, ' → ')]);
    if (!subject.range && subject !== graph.object) rows.push(['Defined', 'outside this source']);
    const report: Report<ClassNode> = {
      rows: rows.concat(subject.details, attributeRows(fault ? [subject] : order)),
      lit: appearancesOf(new Set(order), path[0]),
    };
    return fault ? { ...report, error: explain(subject, fault), faulty: path.slice(-1) } : report;
  },
};

function readClasses(text: string): { roots: ClassNode[]; notices: Notice[] } {
  const { classes, notices } = readPython(text);
  if (classes.length === 0) return { roots: [], notices: text.trim() ? ['The source has no class statement.'] : [] };
  const graph = classGraph(classes, text);

  if (graph.outsiders.length > 0) {
    const names = shortened(namesOf(graph.outsiders, ', '), 120);
    notices.push(`Not defined in this source, and so drawn directly under object: ${names}.`);
  }
  const seen = new Set<string>();
  const again = new Set(classes.filter(({ name }) => seen.size === seen.add(name).size).map(({ name }) => name));
  if (again.size > 0)
    notices.push(`Defined more than once, and drawn for each: ${shortened([...again].join(', '), 120)}.`);
  const faulty = classes.flatMap((subject) => {
    const fault = graph.inheritance.faultOf(subject);
    return fault && fault.kind !== 'inconsistent base' ? [{ subject, fault }] : [];
  });
  for (const { subject, fault } of faulty.slice(0, FAULTS_SHOWN)) {
    notices.push(`${explain(subject, fault)} (line ${placeAt(text, subject.range?.start ?? 0).line}).`);
  }
  return { roots: [unfold(graph)], notices };
}

function unfold(graph: ClassGraph): ClassNode {
  const nodeOf = (subject: PythonClass): ClassNode => {
    const badge = graph.inheritance.faultOf(subject) && '!';
    return { label: subject.name, badge, range: subject.range, children: [], subject, graph };
  };
  const queue = [nodeOf(graph.object)];
  for (const node of queue) {
    for (const heir of graph.heirs.get(node.subject) ?? []) {
      const child = nodeOf(heir);
      node.children.push(child);
      queue.push(child);
    }
  }
  return queue[0];
}

function appearancesOf(classes: ReadonlySet<PythonClass>, root: ClassNode): ClassNode[] {
  const found = classes.size > 0 ? [root] : [];
  for (const node of found) for (const child of node.children) if (classes.has(child.subject)) found.push(child);
  return found;
}

/** Each attribute with the first class in the order that has it, and the later ones that it overrides. */
function attributeRows(order: readonly PythonClass[]): [string, string][] {
  const suppliers = new Map<string, { kind: string; classes: PythonClass[] }>();
  const supply = (name: string, kind: string, supplier: PythonClass) => {
    if (!suppliers.get(name)?.classes.push(supplier)) suppliers.set(name, { kind, classes: [supplier] });
  };
  for (const each of order) for (const [name, kind] of each.attributes) supply(name, kind, each);
  for (const each of order)
    for (const name of each.instanceAttributes) supply(`self.${name}`, 'instance attribute', each);
  return Array.from(suppliers, ([name, { kind, classes }]) => {
    const others = `; ${name.startsWith('self.') ? 'also set by' : 'overrides'} ${namesOf(classes.slice(1), ', ')}`;
    return [name, `${classes[0].name} (${kind}${classes.length > 1 ? others : ''})`];
  });
}

function explain({ name }: PythonClass, fault: Inconsistency<PythonClass>): string {
  const start = `${name} has no consistent method resolution order`;
  if (fault.kind === 'conflict')
    return `${start}: its bases disagree on the order of ${namesOf(fault.between, ' and ')}`;
  return `${start}: its base ${fault.base.name} ${fault.kind === 'repeated base' ? 'is listed twice' : 'has none'}`;
}

function namesOf(classes: readonly PythonClass[], separator: string): string {
  return classes.map(({ name }) => name).join(separator);
}
