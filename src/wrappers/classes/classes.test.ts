import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../core/errors.ts';
import { awkwardLabel, depthOf, shapeOf } from '../../formats/shared/trees.testkit.ts';
import type { Report } from '../../protocol/wrapper.ts';
import { classesWrapper } from './classes.ts';

const context = { settings: {}, variables: new Map() };
const [animals, diamond] = (classesWrapper.samples ?? []).map(({ input }) => input);
const read = async (text: string) => classesWrapper.read(text, context);
const source = (headers: string[]) => headers.map((header) => `class ${header}: pass\n`).join('');

async function click(text: string, label: string) {
  const paths = (await read(text)).roots().map((root) => [root]);
  for (const path of paths) paths.push(...path[path.length - 1].children.map((child) => [...path, child]));
  const path = paths.find((each) => each.at(-1)?.label === label) ?? [];
  const node = path[path.length - 1];
  const report = classesWrapper.onClick?.(node, { ...context, path }) as Report<unknown>;
  return { ...report, node, rows: Object.fromEntries(report.rows ?? []) };
}

test('Hacker gets speak from Primate and reply from Animal', async () => {
  expect(shapeOf((await read(animals)).roots())).toBe('object(Animal(Mammal(Cat,Dog,Primate(Hacker))))');
  expect((await click(animals, 'Hacker')).rows).toMatchObject({
    Bases: 'Primate',
    speak: 'Primate (method; overrides Animal)',
    reply: 'Animal (method)',
    'self.editor': 'Hacker (instance attribute)',
  });
});

test('a class with two bases is under both, and looks sideways before it looks up', async () => {
  expect(shapeOf((await read(diamond)).roots())).toBe('object(Stream(Reader(File),Writer(File)))');
  const { rows, lit } = await click(diamond, 'File');
  expect(rows.flush).toBe('Writer (method; overrides Stream)');
  expect(lit).toHaveLength(6);
});

test('the method resolution order is Python’s', async () => {
  const text = source(['A', 'B', 'C', 'D', 'E', 'K1(A, B, C)', 'K2(D, B, E)', 'K3(D, A)', 'Z(K1, K2, K3)']);
  expect((await click(text, 'Z')).rows['Method resolution order']).toBe(
    'Z → K1 → K2 → K3 → D → A → B → C → E → object',
  );
});

test('a class with no consistent order is drawn, marked and explained', async () => {
  const text = source(['A', 'B(A)', 'C(A, B)', 'D(C)', 'E(A, A)']);
  expect((await read(text)).notices).toEqual([
    'C has no consistent method resolution order: its bases disagree on the order of A and B (line 3).',
    expect.stringContaining('its base A is listed twice'),
  ]);
  const { error, node } = await click(text, 'D');
  expect(error).toContain('its base C has none');
  expect(node.badge).toBe('!');
});

test.each([
  [source(['A(abc.ABC)', 'B(Generic[T], metaclass=M)', 'C(B[int])']), 'abc.ABC(A),Generic(B(C))', 'Not defined'],
  [`from m import A\n${source(['A(A)', 'B(object)'])}`, 'A(A),B', 'Not defined'],
  [source(['A', 'B(A)', 'A(B)', 'C(A)']), 'A(B(A(C)))', 'more than once'],
  [source(['B(A)', 'A']), 'A(B)', 'B comes before its base A'],
  ['class A:\n  def f(self):\n    x = = 1\nclass B(A): pass', 'A(B)', 'line 3'],
])('%j is drawn with a notice', async (text, shape, notice) => {
  const reading = await read(text);
  expect(shapeOf(reading.roots())).toBe(`object(${shape})`);
  expect(reading.notices).toEqual([expect.stringContaining(notice)]);
});

test.each(['with f() as (a, b):\n  pass', 'g = lambda a, /: a', '\f', 'x = [*a if b else c for d in e]'])(
  '%j between two classes never costs the file',
  async (statement) => {
    const reading = await read(`class A: pass\n${statement}\nclass B(A): pass`);
    expect(shapeOf(reading.roots())).toBe('object(A(B))');
  },
);

test('nested classes, aliases and classes inside statements are found', async () => {
  const text = 'class A:\n  class In: pass\nAlias = A\nif x:\n  class B(A.In): pass\ndef f():\n  class C(Alias): pass';
  expect(shapeOf((await read(text)).roots())).toBe('object(A(C),A.In(B))');
});

test('attributes of every kind, decorators and keywords are listed', async () => {
  const definition = `class A(metaclass=Meta):
    x: int
    y, (z, _) = 2., (1, 1)
    @property
    def size(this):
        this.a = this.b = other.c = this.d[0] = 0
        yield
    @staticmethod
    def make(item): item.e = 1`;
  const text = `@dataclass(frozen=True)\n${definition}\n\n`;
  const { rows, node } = await click(text, 'A');
  expect(Object.keys(rows).slice(2).join(' ')).toBe('Decorator metaclass x y z _ size make self.a self.b');
  expect(rows).toMatchObject({
    metaclass: 'Meta',
    x: 'A (annotation)',
    size: 'A (property)',
    make: 'A (static method)',
  });
  expect(text.slice(node.range?.start, node.range?.end)).toBe(definition);
  expect((await read(text)).notices).toEqual([]);
});

test.each([
  ['class A\n  pass', /Expected a colon.*line 1, column 8/],
  ['class A:\npass', /an indented block/],
  ['class A: pass\nclass B(A: pass', /line 2/],
  ['class A:\n  def f(self)\n    pass', /line 2/],
  [source(['C(A)', 'A(B)', 'B(A)']), /A inherits from itself.*line 2/],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('a ladder of diamonds, whose tree is exponential, is refused', async () => {
  const rungs = Array.from({ length: 60 }, (_, n) => [`L${n}(T${n})`, `R${n}(T${n})`, `T${n + 1}(L${n}, R${n})`]);
  await expect(read(source(['T0', ...rungs.flat()]))).rejects.toThrow('2,000,000 nodes');
});

test('a chain of 20,000 classes is read', async () => {
  const text = source(['C0', ...Array.from({ length: 19_999 }, (_, n) => `C${n + 1}(C${n})`)]);
  expect(depthOf((await read(text)).roots()[0])).toBe(20_001);
});

test('mutated source throws nothing but InputError', async () => {
  const property = fc.asyncProperty(fc.nat(diamond.length), fc.nat(9), awkwardLabel, async (at, cut, put) => {
    const text = diamond.slice(0, at) + put + diamond.slice(at + cut);
    await read(text).catch((error) => expect(error).toBeInstanceOf(InputError));
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});
