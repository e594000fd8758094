import { adjacencyFormat } from './adjacency.ts';
import { bracketsFormat } from './brackets.ts';
import { buildLogFormat } from './build-log.ts';
import { conlluFormat } from './conllu.ts';
import { constructorsFormat } from './constructors.ts';
import { depthsFormat } from './depths.ts';
import { documentFormat } from './document.ts';
import { dotFormat } from './dot.ts';
import { dottedFormat } from './dotted.ts';
import { edgesFormat } from './edges.ts';
import { foldedFormat } from './folded.ts';
import type { InputFormat } from './format.ts';
import { freemindFormat } from './freemind.ts';
import { haskellFormat } from './haskell.ts';
import { heapArrayFormat } from './heap-array.ts';
import { javascriptFormat } from './javascript.ts';
import { jsonFormat } from './json.ts';
import { jsxFormat } from './jsx.ts';
import { levelorderFormat } from './levelorder.ts';
import { levelsFormat } from './levels.ts';
import { markdownFormat } from './markdown.ts';
import { mermaidFormat } from './mermaid.ts';
import { naryFormat } from './nary.ts';
import { networkxFormat } from './networkx.ts';
import { newickFormat } from './newick.ts';
import { nexusFormat } from './nexus.ts';
import { opmlFormat } from './opml.ts';
import { outlineFormat } from './outline.ts';
import { parentsFormat } from './parents.ts';
import { pathsFormat } from './paths.ts';
import { phyloxmlFormat } from './phyloxml.ts';
import { planFormat } from './plan.ts';
import { preorderFormat } from './preorder.ts';
import { pstreeFormat } from './pstree.ts';
import { pytreeFormat } from './pytree.ts';
import { sparkFormat } from './spark.ts';
import { tableFormat } from './table.ts';
import { tomlFormat } from './toml.ts';
import { traversalsFormat } from './traversals.ts';
import { treeJsonFormat } from './tree-json.ts';
import { treeSitterFormat } from './tree-sitter.ts';
import { treelibFormat } from './treelib.ts';
import { tsxFormat } from './tsx.ts';
import { typescriptFormat } from './typescript.ts';
import { undirectedFormat } from './undirected.ts';
import { xmlFormat } from './xml.ts';
import { yamlFormat } from './yaml.ts';

/** Of two with the same rating, the earlier is tried first. */
export const INPUT_FORMATS: readonly InputFormat[] = [
  levelorderFormat,
  heapArrayFormat,
  naryFormat,
  preorderFormat,
  parentsFormat,
  traversalsFormat,
  edgesFormat,
  undirectedFormat,
  adjacencyFormat,
  jsonFormat,
  yamlFormat,
  tomlFormat,
  xmlFormat,
  documentFormat,
  tableFormat,
  levelsFormat,
  depthsFormat,
  dottedFormat,
  newickFormat,
  nexusFormat,
  phyloxmlFormat,
  bracketsFormat,
  conlluFormat,
  markdownFormat,
  outlineFormat,
  opmlFormat,
  freemindFormat,
  dotFormat,
  mermaidFormat,
  pathsFormat,
  pytreeFormat,
  constructorsFormat,
  haskellFormat,
  treeSitterFormat,
  treelibFormat,
  buildLogFormat,
  planFormat,
  sparkFormat,
  treeJsonFormat,
  pstreeFormat,
  networkxFormat,
  foldedFormat,
  javascriptFormat,
  jsxFormat,
  typescriptFormat,
  tsxFormat,
];
