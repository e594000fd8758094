const times = (count: number, item: (at: number) => string, between: string = '\n'): string =>
  Array.from({ length: count }, (_, at) => item(at)).join(between);
/** Short, so that millions fit the limit on bytes. */
const name = (at: number): string => `a${at.toString(36)}`;
const numbers = (count: number): string => times(count, String, ',');
const script = (count: number): string => times(count / 4, (at) => `${name(at)}(${at % 10});`);
const json = (count: number): string => `[${times(count / 2, (at) => `{"a":${at % 10}}`, ',')}]`;
const edges = (count: number): string => times(count, (at) => `r ${name(at)}`);

/** For each format of Any tree, and for each other type that has a reader: a shallow tree of about `count` nodes. */
export const TEXTS: Readonly<Record<string, (count: number) => string>> = {
  'type:bst': (count) => times(count, String, ' '),
  'type:classes': (count) => times(count, (at) => `class A${at.toString(36)}:0`),
  'type:expression': (count) => times(count / 2, (at) => String(at % 10), '+'),
  'type:huffman': (count) => times(count / 2, (at) => `${name(at)}=${at % 10}`, ' '),
  levelorder: (count) => `[${numbers(count)}]`,
  'heap-array': (count) => `[${numbers(count)}]`,
  nary: (count) => `[0,null,${numbers(count)}]`,
  preorder: (count) => `[${numbers(count)}]`.replaceAll(',', ',#,').replace(']', ',#,#]'),
  parents: (count) => `[-1,${times(count, () => '0', ',')}]`,
  traversals: (count) => `preorder: ${times(count, name, ' ')}\ninorder: ${times(count, name, ' ')}`,
  edges,
  undirected: edges,
  adjacency: (count) => `{"r": [${times(count, (at) => `"${name(at)}"`, ',')}]}`,
  json,
  document: json,
  yaml: (count) => times(count, (at) => `${name(at)}: 1`),
  toml: (count) => times(count, (at) => `${name(at)}=1`),
  xml: (count) => `<r>${times(count / 2, (at) => `<a b="${at % 10}"/>`)}</r>`,
  table: (count) => `id,parent\nr,\n${times(count, (at) => `${name(at)},r`)}`,
  levels: (count) => `Level 1,Level 2\n${times(count, (at) => `r,${name(at)}`)}`,
  depths: (count) => `Level,Part\n0,r\n${times(count, (at) => `1,${name(at)}`)}`,
  dotted: (count) => `id,value\n${times(count, (at) => `r.${name(at)},1`)}`,
  newick: (count) => `(${times(count, (at) => `${name(at)}:1`, ',')})r;`,
  nexus: (count) => `#NEXUS\nbegin trees;\ntree t = (${times(count, name, ',')});\nend;`,
  phyloxml: (count) => `<phyloxml><phylogeny><clade>${times(count, () => '<clade/>')}</clade></phylogeny></phyloxml>`,
  brackets: (count) => `(r ${times(count, name, ' ')})`,
  conllu: (count) =>
    times(count, (at) => `${1 + (at % 9)}\ta\t_\t_\t_\t_\t${at % 9}\t_\t_\t_${at % 9 === 8 ? '\n' : ''}`),
  markdown: (count) => `# r\n\n${times(count, (at) => `- ${name(at)}`)}`,
  outline: (count) => `r\n${times(count, (at) => `  ${name(at)}`)}`,
  opml: (count) => `<opml><body>${times(count, () => '<outline text="a"/>')}</body></opml>`,
  freemind: (count) => `<map><node TEXT="r">${times(count, () => '<node TEXT="a"/>')}</node></map>`,
  dot: (count) => `digraph {\n${times(count, (at) => `r->${name(at)}`)}\n}`,
  mermaid: (count) => `flowchart TD\n${times(count, (at) => `r-->${name(at)}`)}`,
  paths: (count) => times(count, (at) => `r/${name(at)}`),
  pytree: (count) => `${times(count, (at) => `(*,${at},`, '')}*${')'.repeat(count)}`,
  constructors: (count) => `Node(0, [${times(count, (at) => `Node(${at % 10})`, ',')}])`,
  haskell: (count) => `Add ${times(count, (at) => `(Num ${at % 10})`, ' ')}`,
  'tree-sitter': (count) => `(module ${times(count, () => '(name)', ' ')})`,
  treelib: (count) => `{"r": {"children": [${times(count, (at) => `"${name(at)}"`, ',')}]}}`,
  'build-log': (count) => `[INFO] r\n${times(count, (at) => `[INFO] +- ${name(at)}`)}`,
  plan: (count) => `Append\n${times(count, () => '  ->  Scan')}`,
  spark: (count) => `Union\n${times(count, () => ':- Scan')}`,
  'tree-json': (count) => `[{"type":"directory","name":"r","contents":[${times(count, () => '{"name":"a"}', ',')}]}]`,
  pstree: (count) => `r-+-a\n${times(count, (at) => `  |-${name(at)}`)}`,
  networkx: (count) => `+-- r\n${times(count, (at) => `    |-- ${name(at)}`)}`,
  folded: (count) => times(count, (at) => `r;${name(at)} 1`),
  javascript: script,
  jsx: script,
  typescript: script,
  tsx: script,
};
