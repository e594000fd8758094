import type { PlainNode } from './plain.ts';
import { named } from './steps.ts';
import { nodesOf } from './walk.ts';

/** Something beside its key that a node may say. It is compared only if both forests say it somewhere. */
export interface Aspect {
  /** It is in the plural: "Colours". */
  readonly title: string;
  /** This tells how to write it in a label: "write them as 2B and 1R". */
  readonly advice?: string;
  of(node: PlainNode): string | undefined;
  /** Puts the node with this aspect into words. `other` is the node that it differs from. */
  say(node: PlainNode, other?: PlainNode): string;
}

/** A text that would pass for a number, or for `true`, is shown in quotes. */
export function spelled(text: string, isText: boolean | undefined): string {
  return isText && !named(text).startsWith('"') ? `"${named(text)}"` : named(text);
}

/** The aspect that is a node's value, under the name that its type has for it. */
export function valuesAspect(title: string, noun: string, advice?: string): Aspect {
  return {
    title,
    advice,
    of: ({ value }) => value,
    say: ({ label, value, isText }) =>
      `${named(label)} with ${value === undefined ? `no ${noun}` : `${noun} ${spelled(value, isText)}`}`,
  };
}

export const VALUES: Aspect = valuesAspect('Values', 'value', 'write them as a=1');
export const COLORS: Aspect = {
  title: 'Colours',
  advice: 'write them as 2B and 1R',
  of: ({ color }) => color,
  say: ({ label, color }) => `${color ?? 'uncoloured'} ${named(label)}`,
};

export const EDGE_LABELS: Aspect = {
  title: 'The labels of edges',
  of: ({ edgeLabel }) => edgeLabel,
  say: ({ label, edgeLabel }) => `${named(label)} under ${edgeLabel ? `the edge ${named(edgeLabel)}` : 'a bare edge'}`,
};

/** An ID only ties the rows of one file together, so another file may number them otherwise. */
const ID_NAME = /(?:^|[^A-Za-z])[iI][dD]$|[a-z]I[dD]$/;
const MOST_NAMED = 6;

/** The details that both forests have, such as a table's other columns, and a remark on each kind that is left out. */
export function sharedDetails(
  first: readonly PlainNode[],
  second: readonly PlainNode[],
): { aspect: Aspect; remarks: string[] } {
  const [ours, theirs] = [first, second].map(
    (roots) => new Set(nodesOf(roots).flatMap(({ details = [] }) => details.map(([name]) => name))),
  );
  const isShared = (name: string): boolean => ours.has(name) && theirs.has(name);
  const isCompared = (name: string): boolean => isShared(name) && !ID_NAME.test(name);
  const fieldsOf = (node?: PlainNode): Map<string, string> =>
    new Map(node?.details?.filter(([name]) => isCompared(name)));
  const names = [...new Set([...ours, ...theirs])];
  const remark = (left: string[], why: string): string[] => {
    const listed = left.slice(0, MOST_NAMED).map(named).join(', ') + (left.length > MOST_NAMED ? ', …' : '');
    return left.length > 0 ? [`Not compared, as ${why}: ${listed}.`] : [];
  };
  return {
    aspect: {
      title: 'Other fields',
      of: (node) => JSON.stringify([...fieldsOf(node)].sort()),
      say(node, other) {
        const [own, others] = [fieldsOf(node), fieldsOf(other)];
        const name = [...own.keys(), ...others.keys()].sort().find((each) => own.get(each) !== others.get(each)) ?? '';
        return `${named(node.label)} with ${own.has(name) ? `${name} ${named(own.get(name))}` : `no ${name}`}`;
      },
    },
    remarks: [
      ...remark(
        names.filter((name) => !isShared(name)),
        'only one tree has such a field',
      ),
      ...remark(
        names.filter((name) => isShared(name) && !isCompared(name)),
        'IDs may differ',
      ),
    ],
  };
}
