import { checkNodeCount } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { Graph } from '../shared/graphs/graph.ts';
import { type Line, linesOf } from '../shared/lines.ts';
import { addDetail } from '../shared/nodes.ts';
import { conlluCells } from './patterns.ts';

const FIELDS = ['Position', '', 'Lemma', 'Part of speech', 'Tag', 'Features', '', '', 'Enhanced', 'Other'];
const [FORM, HEAD, RELATION] = [1, 6, 7];

/** Dependency trees, one for each sentence, with the relations on their edges. */
export function readConllu(text: string): Parsed {
  const roots: PlainNode[] = [];
  let words: Line[] = [];
  let comments: string[] = [];
  let count = 0;
  const endSentence = (): void => {
    const trees = sentenceOf(words, text);
    for (const comment of trees.length > 0 ? comments : []) {
      const [, name = 'Comment', said = comment] = /^([\w. ]{1,30}) = (.*)$/.exec(comment) ?? [];
      addDetail(trees[0], name, said);
    }
    for (const tree of trees) roots.push(tree);
    [words, comments] = [[], []];
  };
  for (const line of linesOf(text)) {
    // A token of several words, such as `3-4`, and an empty node, such as `8.1`, have no head.
    const isRemark = /^\s*(?:#|\d+[-.]\d+\s)/.test(line.text);
    if (words.length > 0 && /^\s*(?:#|1\s|1-\d)/.test(line.text)) endSentence();
    if (isRemark) comments.push(line.text.replace(/^\s*#\s*/, ''));
    else words.push(line);
    checkNodeCount(isRemark ? count : ++count);
  }
  endSentence();
  return { roots, notices: [] };
}

function sentenceOf(lines: readonly Line[], text: string): PlainNode[] {
  const graph = new Graph(text);
  const rows = lines.map((line) => {
    const cells = conlluCells(line.text);
    if (cells.length <= RELATION || !/^\d+$/.test(cells[0])) {
      throw errorAt('Expected a word: its number and nine more columns', text, line.start, line.end);
    }
    const vertex = graph.vertex(cells[0], line.start, line.end);
    vertex.look.label = cells[FORM];
    for (const [at, name] of FIELDS.entries())
      if (name && cells[at] && cells[at] !== '_') addDetail(vertex.look, name, cells[at]);
    return { line, cells, vertex };
  });
  for (const { line, cells, vertex } of rows) {
    if (cells[HEAD] === '0') {
      if (!/^(?:root|_)$/i.test(cells[RELATION])) addDetail(vertex.look, 'Relation', cells[RELATION]);
      continue;
    }
    const head = graph.find(cells[HEAD]);
    if (!head) throw errorAt(`The head "${cells[HEAD]}" is no word of this sentence`, text, line.start, line.end);
    graph.link(head, vertex, line, cells[RELATION] === '_' ? undefined : cells[RELATION]);
  }
  return graph.trees('directed').roots;
}
