import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../core/limits.ts';
import { emptyWork } from '../../engine/work.ts';
import { toJson } from './format.ts';
import { readLink, writeLink } from './link.ts';
import { fromJson, SharedSchema } from './schema.ts';

const shared = (input) => ({ work: { ...emptyWork('bst'), input }, display: {} });
const text = fc.string({ unit: 'binary', maxLength: 400, size: 'max' });
const works = fc.record({
  type: fc.constantFrom('bst', 'expression', 'any'),
  input: text,
  settings: fc.dictionary(fc.constantFrom('delete', 'from'), fc.string(), { noNullPrototype: true }),
  variables: fc.array(fc.tuple(fc.constantFrom('x', 'größe'), fc.string({ unit: 'binary' })), { maxLength: 2 }),
  operations: fc.array(fc.string({ unit: 'binary' }), { maxLength: 3 }),
  step: fc.option(fc.nat()),
});

test('any work comes back whole from its link, through a URL, and from its file', async () => {
  const holds = fc.asyncProperty(works, async (work) => {
    const given = { work, display: { orientation: 'left-right', layout: 'tidy', showEmpty: true } } as const;
    const { hash } = new URL(`http://127.0.0.1/#${await writeLink(given)}`);
    expect(await readLink(hash)).toEqual({ ...given, onlyType: false });
    expect(fromJson('The file', SharedSchema, toJson(given))).toEqual(given);
  });
  await fc.assert(holds, { seed: 6, numRuns: 200 });
});

test('a link is readable when short, compressed when long, and refused when too long', async () => {
  const noise = (length) => fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: length }).join(' ');
  expect(await writeLink(shared('3 1 9'))).toBe('type=bst&input=3+1+9&v=1');
  expect(await writeLink(shared('spam '.repeat(1_000)))).toMatch(/^z=[\w-]{1,200}&v=1$/);
  expect(await writeLink(shared(noise(10_000)))).toBeUndefined();
});

test('a hand-written link needs no version, and another anchor is no link', async () => {
  expect((await readLink('#type=avl&input=3+1+9'))?.work).toEqual({ ...emptyWork('avl'), input: '3 1 9' });
  expect(await readLink('#section-2')).toBeUndefined();
});

test('a program that was stored with the operation `play` opens as one that has not been run', async () => {
  const work = { ...emptyWork('program'), input: 'x = 1' };
  expect((await readLink('#type=program&input=x+%3D+1&ops=play&step=4&v=1'))?.work).toEqual(work);
  const file = toJson({ work: { ...work, operations: ['play'], step: 4 }, display: {} });
  expect(fromJson('The file', SharedSchema, file).work).toEqual(work);
});

test.each([
  ['#type=bst&input=1&v=2', 'from a newer Espalier'],
  ['#type=bst&input=1&step=-1', 'damaged: The step cannot be "-1"'],
  ['#v=one', 'no valid format version'],
  ['#z=!!&v=1', 'cut short'],
])('%s is refused', async (link, cause) => {
  await expect(readLink(link)).rejects.toThrow(cause);
});

test('a compressed link that was cut short is refused, not read in part', async () => {
  const link = String(await writeLink(shared('spam eggs '.repeat(500))));
  await expect(readLink(link.slice(0, -8))).rejects.toThrow('cut short');
});

test('a link that unpacks past the input limit is refused', async () => {
  const zipped = deflateSync(Buffer.alloc(LIMITS.inputBytes + 1, 'a')).toString('base64url');
  await expect(readLink(`#z=${zipped}&v=1`)).rejects.toThrow('the limit is 64 MB');
});
