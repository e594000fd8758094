import type { Range } from '../../core/errors.ts';
import type { Picture, PlainNode } from '../../core/trees/plain.ts';

/** What a reader makes of text whose lines end in `\n`. */
export interface Parsed {
  readonly roots: PlainNode[];
  readonly notices: string[];
  /** How many characters it left out, if they are no known part of the format. */
  readonly unread?: number;
  /** The id of a format that also reads the text, and gives another tree. */
  readonly alternative?: string;
}

export interface ReadOptions {
  /** Of the file that the text is from, in lower case and without the dot. */
  readonly extension?: string;
  /** A row whose parent is missing is a root, and no error. */
  readonly orphansAreRoots?: boolean;
  /** The nodes will be neither changed nor spread, so they may be those of a `PackedTree`. */
  readonly isReadOnly?: boolean;
}

/** A node with its range still open, for a reader that learns the end later. */
export interface OpenNode extends PlainNode {
  range: { start: number; end: number };
}

export function nodeAt(label: string, start: number, end: number): OpenNode {
  return { label, children: [], range: { start, end } };
}

/** Suggests how these trees are best drawn. */
export function pictured(roots: PlainNode[], picture: Picture): PlainNode[] {
  for (const root of roots) root.picture = picture;
  return roots;
}

export function addMention(node: PlainNode, { start, end }: Range): void {
  if (node.mentions) node.mentions.push(start, end);
  else node.mentions = [start, end];
}

export function addDetail(node: Pick<PlainNode, 'details'>, name: string, text: string): void {
  if (node.details) node.details.push([name, text]);
  else node.details = [[name, text]];
}
