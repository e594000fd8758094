import type { PlainNode } from './plain.ts';
import { named } from './steps.ts';

/** Something beside its key that a node may say. */
export interface Aspect {
  /** It is in the plural: "Colours". */
  readonly title: string;
  /** This tells how to write it in a label: "write them as 2B and 1R". */
  readonly advice?: string;
  /** To leave it out is wrong. Without this, nothing is known of a forest that says it nowhere. */
  readonly isDue?: boolean;
  of(node: PlainNode): string | undefined;
  /** Puts the node with this aspect into words. `other` is the node that it differs from. */
  say(node: PlainNode, other?: PlainNode): string;
}

/** So many of the characters that two texts share are kept before their first difference. */
const LEAD_IN = 12;
const LONGEST_SHARED = 30;

/** A long text is cut when it is quoted, so this drops the start that it shares with `other`. */
export function fromDifference(text: string, other: string | undefined): string {
  let same = 0;
  while (same < text.length && text[same] === other?.[same]) same += 1;
  if (same <= LONGEST_SHARED || text === other) return text;
  return `…${text.slice(same - LEAD_IN).replace(/^[\udc00-\udfff]/, '')}`;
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
    say: ({ label, value, isText }, other) =>
      `${named(label)} with ${value === undefined ? `no ${noun}` : `${noun} ${spelled(fromDifference(value, other?.value), isText)}`}`,
  };
}

export const VALUES: Aspect = valuesAspect('Values', 'value', 'write them as a=1');
export const COLORS: Aspect = {
  title: 'Colours',
  advice: 'write them as 2B and 1R',
  of: ({ color }) => color,
  say: ({ label, color }) => `${color ?? 'uncoloured'} ${named(label)}`,
};

const EDGE_LABELS: Aspect = {
  title: 'The labels of edges',
  of: ({ edgeLabel }) => edgeLabel,
  say: ({ label, edgeLabel }, other) =>
    `${named(label)} under ${edgeLabel ? `the edge ${named(fromDifference(edgeLabel, other?.edgeLabel))}` : 'a bare edge'}`,
};

const BADGES: Aspect = {
  title: 'Badges',
  of: ({ badge }) => badge || undefined,
  say: ({ label, badge }) => `${named(label)} with ${badge ? `the badge ${named(badge)}` : 'no badge'}`,
};

const LINKS: Aspect = {
  title: 'Links',
  of: ({ links }) => (links?.length ? JSON.stringify(links.map(({ label }) => label).sort()) : undefined),
  say: ({ label, links }) =>
    `${named(label)} with ${links?.length ? `a link to ${links.map((to) => named(to.label)).join(', ')}` : 'no link'}`,
};

/** Such as a table's other columns, in any order. */
const DETAILS: Aspect = {
  title: 'Other fields',
  of: ({ details }) => (details?.length ? JSON.stringify(details.toSorted()) : undefined),
  say(node, other) {
    const textsOf = (from: PlainNode | undefined, name: string): string[] =>
      from?.details?.flatMap(([each, text]) => (each === name ? text : [])) ?? [];
    const names = [node, other].flatMap((each) => each?.details?.map(([name]) => name) ?? []).sort();
    const stated = (from: PlainNode | undefined, name: string): string =>
      String(from?.details?.filter(([each]) => each === name) ?? '');
    const name = names.find((each) => stated(node, each) !== stated(other, each)) ?? '';
    const theirs = textsOf(other, name);
    const texts = textsOf(node, name).map((text, at) => named(fromDifference(text, theirs[at])));
    return `${named(node.label)} with ${texts.length > 0 ? `${name} ${texts.join(', ')}` : `no ${name}`}`;
  },
};

/** All that a node of no particular type can draw or state beside its label. */
export const ALL_STATED: readonly Aspect[] = [VALUES, COLORS, EDGE_LABELS, BADGES, LINKS, DETAILS].map((aspect) => ({
  ...aspect,
  advice: undefined,
  isDue: true,
}));
