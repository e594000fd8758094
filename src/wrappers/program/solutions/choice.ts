import { InputError } from '../../../core/errors.ts';
import { counted, shortened } from '../../../core/text.ts';
import type { Given } from './examples.ts';
import type { Signature } from './signature.ts';

export const neededBy = ({ parameters }: Signature): number => parameters.filter((each) => !each.isOptional).length;

/** The functions that could be the solution. Of two with one name, the later has replaced the earlier. */
export function candidatesAmong(all: readonly Signature[], wanted: string): Signature[] {
  const live = [...new Map(all.map((each) => [`${each.owner}.${each.name}`, each])).values()];
  const plain = live.filter(({ name }) => name !== 'constructor' && !name.startsWith('__'));
  if (wanted) {
    const named = plain.filter(({ name, owner }) => wanted === name || wanted === `${owner}.${name}`);
    if (named.length > 0) return named;
    const known = shortened(plain.map(({ name }) => name).join(', '), 200);
    throw new InputError(`The program has no function "${shortened(wanted)}". It has: ${known || 'none'}`);
  }
  const groups = [/^Solution$/, /^Solution/, /^$/, /^/].map((owner) =>
    plain.filter((each) => owner.test(each.owner ?? '')),
  );
  return groups.find((group) => group.length > 0) ?? [];
}

/** The input that each parameter takes, if the example suits the function. */
export function inputsFor(signature: Signature, inputs: readonly Given[]): readonly Given[] | undefined {
  const needed = signature.parameters.slice(0, Math.max(neededBy(signature), inputs.length));
  const named = needed.flatMap(({ name }) => inputs.find((input) => input.name === name) ?? []);
  if (needed.length === inputs.length) return named.length === inputs.length ? named : inputs;
  // Where nodes know their parents, the tree is given only to find them in.
  if (named.length === needed.length && named.length === inputs.length - 1 && !named.includes(inputs[0]))
    return named.length > 0 ? named : undefined;
  return needed.length === inputs.length + 1 && needed[1]?.name === 'cloned' ? [inputs[0], ...inputs] : undefined;
}

/** The likeliest of the functions that suit the inputs: those that no other calls, with the names of the example. */
export function solutionsFor(candidates: readonly Signature[], inputs: readonly Given[] = []): Signature[] {
  const isHelper = (signature: Signature): boolean => {
    const call = new RegExp(`(?<!(?:def|function) +)\\b${signature.name.replaceAll('$', '\\$')}\\(`);
    return candidates.some((other) => other !== signature && call.test(other.body.replace(/(?:#|\/\/) .*/g, '')));
  };
  const rank = (signature: Signature): number =>
    4 * Number(/^(?:_|main$|test|print|\w*Node$(?<=^[A-Z]\w*))/.test(signature.name)) +
    2 * Number(isHelper(signature)) +
    Number(inputs.some(({ name }) => name && !signature.parameters.some((each) => each.name === name)));
  const ranked = candidates.flatMap((each) =>
    inputs.length === 0 || inputsFor(each, inputs) ? { each, rank: rank(each) } : [],
  );
  const best = Math.min(...ranked.map(({ rank }) => rank));
  if (ranked.length > 0) return ranked.filter(({ rank }) => rank === best).map(({ each }) => each);
  const titles = candidates.map(({ name, parameters }) => `${name}(${parameters.map((each) => each.name).join(', ')})`);
  const has = titles.length > 0 ? `It has ${shortened(titles.join(', '), 200)}` : 'It has no function';
  throw new InputError(
    `The cases have ${counted(inputs.length, 'input')}, which no function of the program takes. ${has}`,
  );
}
