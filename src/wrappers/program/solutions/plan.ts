import { InputError } from '../../../core/errors.ts';
import { candidatesAmong, inputsFor, neededBy, solutionsFor } from './choice.ts';
import type { Problem } from './compare.ts';
import { type Datum, isList } from './datum.ts';
import { caseError, type Example, type Given, readExamples } from './examples.ts';
import { Builder, formOf, type Job, type JobCall, type Role, roleOf, shapeOf } from './jobs.ts';
import type { NodeForm, NodeShape } from './nodes.ts';
import type { Solution } from './scripts.ts';
import type { Parameter, Signature } from './signature.ts';

/** How a program is called with examples, and where its answer is then found. */
export interface Plan {
  readonly examples: readonly Example[];
  /** The function or class that is called, and the functions that suit the examples as well. */
  readonly name: string;
  readonly rivals: readonly string[];
  /** The answer is the last call's result, its first argument afterwards, or the list of every call's result. */
  readonly answerIn: 'result' | 'argument' | 'results';
  readonly form: NodeForm;
  /** Its answers are trees or lists, so that nothing is written as an empty list. */
  readonly answersList?: boolean;
  /** What each input of an example stands for, and what it is called. */
  rolesOf(example: Example): Role[];
  namesOf(example: Example): string[];
  readonly shape: NodeShape;
  jobOf(example: Example): Job;
}

const PLAIN = { name: 'root', type: '', isOptional: false };

async function signaturesOf(code: string, isPython: boolean): Promise<Signature[] | undefined> {
  if (isPython) return (await import('./python-signatures.ts')).pythonSignatures(code);
  return (await import('./javascript-signatures.ts')).javascriptSignatures(code);
}

/** A class is tried with a list of the calls, the first of which makes it, and a list of their arguments. */
function classPlan(all: readonly Signature[], examples: Example[], code: string, text: string): Plan | undefined {
  const namesOf = ({ inputs }: Example): readonly Datum[] => (isList(inputs[0].value) ? inputs[0].value : []);
  const [name] = namesOf(examples[0]);
  if (typeof name !== 'string' || !all.some(({ owner }) => owner === name)) return undefined;
  function jobOf(example: Example): Job {
    const [names, { value: lists, start }] = [namesOf(example), example.inputs[1] ?? example.inputs[0]];
    if (!isList(lists) || lists.length !== names.length || !lists.every(isList))
      throw caseError('each call needs a list of arguments', text, start);
    const builder = new Builder(code, text);
    const calls = names.map((method, at): JobCall => {
      const isCalled = (each: Signature): boolean =>
        each.owner ? each.owner === name && each.name === (at === 0 ? 'constructor' : method) : each.name === method;
      const signature = all.findLast(isCalled) ?? { parameters: [] };
      // Some examples write a call with no arguments as [null].
      const given = signature.parameters.length === 0 && lists[at][0] === null ? [] : lists[at];
      const inputs = given.map((value) => ({ value, start }));
      const args = builder.argumentsOf(signature, inputs);
      return { name: String(method), isNew: at === 0, args };
    });
    return { nodes: builder.nodes, shown: [], calls, firstShown: 0, returnsTree: false };
  }
  return {
    examples,
    name,
    rivals: [],
    answerIn: 'results',
    form: 'tree',
    rolesOf: () => [],
    namesOf: () => [],
    shape: 'binary',
    jobOf,
  };
}

export const problemOf = ({ name }: Plan, { sources, settings }: Solution): Problem => ({
  name,
  prose: `${settings.cases}\n${sources[0].text}`,
});

/** There is no plan for Python that cannot be parsed, as only its interpreter can say what is wrong. */
export async function planOf({ sources, language, settings }: Solution): Promise<Plan | undefined> {
  const [{ text: code }, { cases: text, function: wanted = '' }] = [sources[0], settings];
  const all = await signaturesOf(code, language === 'python');
  if (!all) return undefined;
  const foreign = /\b_?Node\b/.test(code) && /\b(?:topLeft|(?<=\.)(?:random|neighbors))\b(?!\()/.exec(code)?.[0];
  if (foreign)
    throw new InputError(`Examples of nodes with a field "${foreign}" have a notation of their own, which is not read`);
  const candidates = candidatesAmong(all, wanted.trim());
  const isOfClass = candidates.length === 0 || all.some(({ owner }) => text.includes(`["${owner}"`));
  const examples = readExamples(text, isOfClass ? 2 : neededBy(solutionsFor(candidates)[0]));
  const ofClass = classPlan(all, examples, code, text);
  if (ofClass) return ofClass;
  if (candidates.length === 0) throw new InputError('The program has no function that the cases could be given to');

  // A codec is right if what it wrote is read back as the same tree.
  const [encode, decode] = ['serialize', 'deserialize'].map((name) => candidates.find((each) => each.name === name));
  const [signature, ...rivals] = encode && decode ? [encode] : solutionsFor(candidates, examples[0].inputs);
  const { name, owner, isStatic, parameters, returns } = signature;
  function inputsOf({ inputs }: Example): readonly Given[] {
    const taken = inputsFor(signature, inputs);
    if (taken) return taken;
    throw caseError(`${name} takes ${parameters.map((each) => each.name).join(', ')}`, text, inputs[0].start);
  }
  const parameterOf = (example: Example, given: Given): Parameter =>
    parameters[inputsOf(example).indexOf(given)] ?? PLAIN;
  const rolesOf = (example: Example): Role[] =>
    example.inputs.map((given) => roleOf(parameterOf(example, given), given, code));
  const form = formOf(examples, rolesOf(examples[0]).includes('node'), returns);
  function jobOf(example: Example): Job {
    const [builder, taken] = [new Builder(code, text), inputsOf(example)];
    const shown = example.inputs.flatMap((given) => (taken.includes(given) ? [] : [builder.argument(PLAIN, given)]));
    const calls: JobCall[] = [{ name, of: isStatic ? owner : undefined, args: builder.argumentsOf(signature, taken) }];
    if (owner && !isStatic) calls.unshift({ name: owner, isNew: true, args: [] });
    if (encode && decode) calls.push({ name: decode.name, args: [['data', { variable: 'result' }]] });
    return { nodes: builder.nodes, shown, calls, firstShown: Number(!!calls[0].isNew), returnsTree: form !== 'value' };
  }
  const isInPlace = returns === 'void' && isList(inputsOf(examples[0])[0].value) && form !== 'value';
  const titleOf = (each: Signature): string => (each.owner === owner ? each.name : `${each.owner}.${each.name}`);
  return {
    examples,
    name,
    rivals: rivals.map(titleOf),
    answerIn: isInPlace ? 'argument' : 'result',
    form,
    answersList: form !== 'value' && (/Node/.test(returns) || examples.some(({ expected }) => isList(expected))),
    rolesOf,
    namesOf: (example) => example.inputs.map((given) => given.name ?? parameterOf(example, given).name),
    shape: shapeOf(parameters[0] ?? PLAIN, code),
    jobOf,
  };
}
