const lines = (...each: string[]): string => each.join('\n');

/** By format: texts that must be detected as it, each with its tree, or with a pattern for that. */
export const EXAMPLES: Readonly<Record<string, readonly (readonly [text: string, shape: string | RegExp])[]>> = {
  levelorder: [
    ['root = [a,\nnull, b]', 'a(*,b)'],
    ['[1,null,3,2,4,null,5,6]', '1(*,3(2(*,5),4(6,*)))'],
    ['{1,#,2,3}', '1(*,2(3,*))'],
    ['[-1,5,9]', '-1(5,9)'],
    ['3 1 9', '3(1,9)'],
  ],
  'heap-array': [['[1,null,2,null,null,3,4,null,null,null,null,5]', '1(*,2(3(5,*),4))']],
  nary: [['nary = [1,null,2,3,4,5,null,null,null,null,6,null,7,null,8]', '1(2,3,4,5(6(7(8))))']],
  preorder: [
    ['preorder = [1,2,null,null,3,null,null]', '1(2,3)'],
    ['1,2,#,#,3,4,#,#,5,#,#', '1(2,3(4,5))'],
    ['preorder = "9,3,#,#,2,#,6,#,#"', '9(3,2(*,6))'],
    ['1 2 -1 -1 3 -1 -1', '1(2,3)'],
  ],
  parents: [
    ['parent = [-1,0,0,1,1]', '0(1(3,4),2)'],
    ['Input: n = 3, parents = [2,2,-1]', '2(0,1)'],
    ['int parent[] = {0, 1, 1, 3};', '1(2,3(4))'],
    ['[-1,0,0,2]', '0(1,2(3))'],
  ],
  traversals: [['preorder: a b\ninorder: b a', 'a(b,*)']],
  edges: [
    ['4\n1 2\n1 3\n2 4\n', '1(2(4),3)'],
    ['4 3\n2 1\n3 1\n4 2', '1(2(4),3)'],
    ['3\n1 2 10\n3 2 20', '1(2(3))'],
    ['edges = [[0,1],[0,2],[1,3]]', '0(1(3),2)'],
    ['Input: n = 4, edges = [[1,0],[2,0],[3,1]]', '0(1(3),2)'],
    ['[(1, 2), (1, 3), (3, 4)]', '1(2,3(4))'],
    ["[('a', 'b'), ('a', 'c')]", 'a(b,c)'],
    ['(1,2), (1,3), (3,4)', '1(2,3(4))'],
    ['2-1\n2-3\n3-4', '1(2(3(4)))'],
    ['A - B\nA - C', 'A(B,C)'],
    ['1-2, 1-3, 3-4', '1(2,3(4))'],
    ['a -> b -> c\na -> d', 'a(b(c),d)'],
    ['3 2\n1 2\n3 4\n5 4', '1(2(3(4(5))))'],
  ],
  undirected: [],
  adjacency: [
    ["{'A': ['B', 'C'], 'B': ['D'], 'C': [], 'D': []}", 'A(B(D),C)'],
    ['graph = {\n  1: [2, 3],\n  2: [1],\n  3: [1, 4],\n  4: [3],\n}', '1(2,3(4))'],
    ['{"a": ["b", "c"], "b": ["d"], "c": ["d"]}', 'a(b(d),c(d))'],
    ["defaultdict(<class 'list'>, {0: [1, 2], 2: [3]})", '0(1,2(3))'],
    ['adj = [[1,2],[3],[],[]]', '0(1(3),2)'],
    ['A: B C\nB: D', 'A(B(D),C)'],
    ["{'a': {'b', 'c'}, 'b': set()}", 'a(b,c)'],
  ],
  json: [
    ['{"name": "a",\n"children": ["b", {"name": "c", "size": [1]}]}', 'a(b,c)'],
    ['{"a": [1], "b": [2]}', '{}(a(1),b(2))'],
    ['[[1, 2], [3, 4]]', '[]([0](1,2),[1](3,4))'],
    ['Node(val=1, left=Node(val=2), right=None)', '1(2,*)'],
    ['{ a: 1, b: true }', '{}(a=1,b=true)'],
  ],
  yaml: [
    ['x: &k [a]\ny:\n  - b\n  - *k', '{}(x(a),y(b,[1](a)))'],
    ['{host: local, mode: fast}', '{}(host=local,mode=fast)'],
    ['base: &b\n  x: 1\n  y: 2\nkid:\n  <<: *b\n  y: 3', '{}(base(x=1,y=2),kid(x=1,y=3))'],
    ['a: &a {x: 1}\nb: &b {x: 2, y: 2}\nc:\n  <<: [*a, *b]', '{}(a(x=1),b(x=2,y=2),c(x=1,y=2))'],
    ['--- !!omap\n- Ann: 65\n- Bob: 63', '{}(Ann=65,Bob=63)'],
    [
      'note: This text runs\n  on over several\n  short lines\nsize: 2',
      '{}(note=This text runs on over several short lines,size=2)',
    ],
    ['---\n# Hosts\nweb: 1\n---\n# More\ndb: 2', '{}(web=1) {}(db=2)'],
  ],
  toml: [
    ['[server]\nhost = "local"\nport = 80', '{}(server(host=local,port=80))'],
    [
      '# Fruit\ntitle = "x"\n[[tree]]\nname.first = "pear"\n[[tree]]\nages = [1, {b = 0x1F}]',
      '{}(title=x,tree([0](name(first=pear)),[1](ages(1,[1](b=0x1F)))))',
    ],
    ['a = 1\nb = "two"', '{}(a=1,b=two)'],
  ],
  xml: [['<?xml version="1.0"?>\n<a x="1">\n<c/>b</a>', 'a(@x=1,c,b)']],
  document: [],
  table: [
    ['id;parent\n"a";\nb;a', 'a(b)'],
    ['id\tname\tparent\n1\t"Big" Oak\t\n2\tTwig\t1', '"Big" Oak(Twig)'],
    ['id\tname\tparent\n1\t"Oak, ""old"""\t\n2\t5" twig\t1', 'Oak, "old"(5" twig)'],
    ['| id | name | parent |\n|---|---|---|\n| 1 | "Oak" | |\n| 2 | "Big twig | 1 |', '"Oak"("Big twig)'],
    ['a -> b, c\nb -> d', 'a(b(d),c)'],
  ],
  levels: [
    [
      'Level 1,Level 2,Level 3\nAcme,Sales,North\nAcme,Sales,South\nAcme,Tech,Web',
      'Acme(Sales(North,South),Tech(Web))',
    ],
    ['L1;L2;L3;Cost\nAcme;;;9\n;Sales;;4\n;;North;1\n;Tech;;5', 'Acme(Sales(North),Tech)'],
    ['Acme,,\n,Sales,\n,,North\n,Tech,', 'Acme(Sales(North),Tech)'],
    ['Category\tSubcategory\nFruit\tPear\n\tFig\nNuts\tHazel', 'Fruit(Pear,Fig) Nuts(Hazel)'],
    [
      'Shop,Aisle,Shelf,Price\nMain,Fruit,Pear,3\nMain,Fruit,Fig,4\nMain,Bread,Rye,2',
      'Main(Fruit(Pear,Fig),Bread(Rye))',
    ],
  ],
  depths: [
    ['Level,Part\n0,Bike\n1,Wheel\n2,Spoke\n1,Frame', 'Bike(Wheel(Spoke),Frame)'],
    ['Task Name\tDays\tOutline Level\nBuild\t9\t1\nDig\t2\t2\nRoof\t3\t2', 'Build(Dig,Roof)'],
    ['0,Bike\n1,Wheel\n1,Frame', 'Bike(Wheel,Frame)'],
  ],
  dotted: [
    ['id,value\nshop,\nshop.fruit,\nshop.fruit.apple,3\nshop.bread,5', 'shop(fruit(apple=3),bread=5)'],
    ['WBS,Task\n1,House\n1.1,Dig\n1.1.1,Survey\n1.2,Roof', 'House(Dig(Survey),Roof)'],
    ['1,House\n1.1,Dig\n1.2,Roof\n2,Garden', 'House(Dig,Roof) Garden'],
    ['path,size\nsrc/a.ts,10\nsrc/b.ts,20\ndocs/c.md,5', 'src(a.ts=10,b.ts=20) docs(c.md=5)'],
  ],
  newick: [
    ["('a':1[c],\nb)r;", 'r(a=1,b)'],
    ['[&lnP=-12.5] [&R] (A:1,(B:1,C:1):1);', '(A=1,=1(B=1,C=1))'],
    [' 3  1\n((A,B),C);', '((A,B),C)'],
    ['# made by hand\n(A,B);', '(A,B)'],
    ['(1,(2,3))', '(1,(2,3))'],
  ],
  nexus: [
    ['#NEXUS\nbegin trees;\n  tree one = [&R] ((A,B),C);\nend;', '((A,B),C)'],
    [
      lines(
        '#nexus [a; comment]',
        'BEGIN TREES;',
        " TRANSLATE 1 Big_oak, [x] 2 'It''s; elm';",
        ' TREE * t [&lnP=-1] = (1:2,2:3)1;',
        'END;',
      ),
      "1(Big oak=2,It's; elm=3)",
    ],
    [
      lines(
        '#NEXUS',
        'begin taxa; taxlabels Ash Elm; end;',
        'begin data; matrix Ash AC Elm AG; end;',
        'begin trees; tree a = (1,2); tree b = (Elm,Ash); end;',
      ),
      '(Ash,Elm) (Elm,Ash)',
    ],
  ],
  phyloxml: [
    [
      lines(
        '<phyloxml xmlns="http://www.phyloxml.org"><phylogeny><name>T</name><clade>',
        '<clade branch_length="2"><name>A</name></clade>',
        '<clade><branch_length>1</branch_length><taxonomy><scientific_name>B b</scientific_name></taxonomy></clade>',
        '</clade></phylogeny></phyloxml>',
      ),
      '(A=2,B b=1)',
    ],
  ],
  brackets: [
    ['(S (NP a)\nb)', 'S(NP(a),b)'],
    ['18 | 32(12,23 | 30,48)', '18 | 32(12,23 | 30,48)'],
    ['New York(The Bronx, Queens(Astoria))', 'New York(The Bronx,Queens(Astoria))'],
    ['# sentence 1\n(S (NP I))\n# sentence 2\n; by hand\n(S (NP you))', 'S(NP(I)) S(NP(you))'],
    ['Add(Num(1),Num(2))', 'Add(Num(1),Num(2))'],
    ['[S [NP I] [VP ran]]', 'S(NP(I),VP(ran))'],
  ],
  conllu: [
    [
      lines(
        '# text = Dogs bark',
        '1\tDogs\tdog\tNOUN\t_\t_\t2\tnsubj\t_\t_',
        '2\tbark\tbark\tVERB\t_\t_\t0\troot\t_\t_',
        '',
        "1-2\tIt's\t_\t_\t_\t_\t_\t_\t_\t_",
        '1\tIt\tit\tPRON\t_\t_\t2\tnsubj\t_\t_',
        "2\t's\tbe\tAUX\t_\t_\t0\troot\t_\t_",
      ),
      "bark(Dogs) 's(It)",
    ],
  ],
  markdown: [
    [
      '---\ntitle: Notes\n---\n\n# Garden\n\n## Beds\n\n- beans\n- peas\n\n## Tools\n',
      'Garden(Beds(beans,peas),Tools)',
    ],
    ['# Setup\n\n## Install\n\n```sh\n# fetch it\nmake all\n```\n\n## Run', 'Setup(Install,Run)'],
    ['Garden\n======\n\nSome **words**.\n\n1. [Dig](x.md)\n   - `deep`\n\n     More.\n2. Sow', 'Garden(Dig(deep),Sow)'],
    ['+++\ntitle = "x"\n+++\n# A\n## B', 'A(B)'],
  ],
  outline: [
    ['# a\n- c\n  - b', 'a(c(b))'],
    ['let me think (really)\n  first\n  second', 'let me think (really)(first,second)'],
    ['top\n├── b\n└── c', 'top(b,c)'],
    ['Plan\n\tDig, then rest\n\tSow, then water', 'Plan(Dig, then rest,Sow, then water)'],
  ],
  opml: [
    [
      '<opml version="2.0"><head/>\n<body><outline text="Trip"><outline title="Pack"/><outline text="Book"/></outline></body></opml>',
      'Trip(Pack,Book)',
    ],
  ],
  freemind: [
    [
      '<map version="1.0.1">\n<!-- note --><node TEXT="Trip"><edge/><node><richcontent TYPE="NODE"><html><body><p>Pack</p></body></html></richcontent></node><node TEXT="Book"/></node></map>',
      'Trip(Pack,Book)',
    ],
  ],
  dot: [
    ['digraph G {\n  0 [label="top"];\n  1 [label="yes"];\n  0 -> 1 [label="y"];\n  0 -> 2;\n}', 'top(yes,2)'],
    ['// made\nstrict digraph { node [shape=box]\n a -> {b c} -> d; subgraph cluster_x { e } }', 'a(b(d),c(d)) e'],
    ['graph {\n b -- a; c -- a }', 'a(b,c)'],
    [
      'digraph { n [shape=record, label="<l>|<m> 7|<r>"]; x [shape=point]; n:l -> x; n:r -> h; h [label=<<b>A &amp; B</b>>] }',
      '7(*,A & B)',
    ],
  ],
  mermaid: [
    ['flowchart TD\n  A[top] -->|y| B(yes)\n  A -- no --> C{"no [really]"}', 'top(yes,no [really])'],
    [
      '---\ntitle: x\n---\n%% note\ngraph LR;a-->b & c;c-.->d([end #quot;1#quot;]):::x\nclassDef x fill:#f00',
      'a(b,c(end "1"))',
    ],
    ['graph TD\n subgraph one [First]\n  my-a((1)) --- my-b((2))\n end\n style my-a fill:#fff', '1(2)'],
    ['mindmap\n  root((Trip))\n    Pack\n      ::icon(fa fa-bag)\n    b[Book]', 'Trip(Pack,Book)'],
  ],
  paths: [['a/c\nb\n', 'a(c) b']],
  pytree: [["( *, 'a'=1,\n( *, b, * ) )", 'a=1(*,b)']],
  constructors: [
    ['TreeNode(1, TreeNode(2), TreeNode(3))', '1(2,3)'],
    ['root = TreeNode(1, TreeNode(2, right=TreeNode(4)))', '1(2(*,4),*)'],
    ['TreeNode root = new TreeNode(1, null,\n new TreeNode(3));', '1(*,3)'],
    ['(1, (2, None, None), (3, None, None))', '1(2,3)'],
    ["('a', [('b', []), ('c', [])])", 'a(b,c)'],
    ["Tree('S', [Tree('NP', ['I']), Tree('VP', ['ran'])])", 'S(NP(I),VP(ran))'],
    ['TreeNode{val=2, left=TreeNode{val=1, left=null, right=null}, right=null}', '2(1,*)'],
    ["Node{name='Big Oak', children=[Node{name=Small twig, children=[]}]}", 'Big Oak(Small twig)'],
    ['Node[value=2, left=null, right=Node[value=3, left=null, right=null]]', '2(*,3)'],
    ['Node { val: 2, left: Some(Node { val: 1, left: None, right: None }), right: None }', '2(1,*)'],
    [
      'Some(\n    RefCell {\n        value: TreeNode {\n            val: 1,\n            left: None,\n            right: Some(RefCell { value: TreeNode { val: 2, left: None, right: None } }),\n        },\n    },\n)',
      '1(*,2)',
    ],
    ['Add(\n    Num(\n        1,\n    ),\n    Num(\n        2,\n    ),\n)\n', 'Add(Num(1),Num(2))'],
    ['Node (Leaf, 1, Node (Leaf, 2, Leaf))', '1(*,2)'],
  ],
  haskell: [
    ['Add (Num 1) (Num 2)', 'Add(Num(1),Num(2))'],
    ['Node (Node Leaf 1 Leaf) 2 (Node Leaf (-3) Leaf)', '2(1,-3)'],
    ['Node B Leaf 1 (Node R Leaf 2 Leaf)', '1(*,2)'],
    ['Node {rootLabel = "a", subForest = [Node {rootLabel = "b", subForest = []}]}', 'a(b)'],
    ['Node 1 [Node 2 [], Node 3 []]', '1(2,3)'],
  ],
  'tree-sitter': [
    ['(module (assignment left: (identifier) right: (integer)))', 'module(assignment(identifier,integer))'],
    [
      '(module [0, 0] - [1, 0]\n  (call [0, 0] - [0, 3]\n    function: (identifier [0, 0] - [0, 1])))',
      'module(call(identifier))',
    ],
  ],
  treelib: [['{"Ann": {"children": [{"Bo": {"children": ["Di", {"Ed": {"data": 1}}]}}, "Cy"]}}', 'Ann(Bo(Di,Ed),Cy)']],
  'build-log': [
    [
      lines(
        '[INFO] Scanning for projects...',
        '[INFO] --- dependency:3.6.1:tree (default-cli) @ app ---',
        '[INFO] x:app:1',
        '[INFO] +- x:web:1',
        '[INFO] |  \\- x:io:1',
        '[INFO] \\- x:log:1',
        '[INFO] ----------',
        '[INFO] BUILD SUCCESS',
      ),
      'x:app:1(x:web:1(x:io:1),x:log:1)',
    ],
    [
      lines(
        '> Task :dependencies',
        '',
        'compileClasspath - Compile.',
        '+--- a:b:1',
        '|    \\--- c:d:2 -> 3',
        '\\--- e:f:1',
        '',
        'BUILD SUCCESSFUL in 1s',
      ),
      'compileClasspath - Compile.(a:b:1(c:d:2 -> 3),e:f:1)',
    ],
  ],
  plan: [
    [
      lines(
        '      QUERY PLAN       ',
        '-----------------------',
        ' Append',
        '   ->  Seq Scan on a',
        '         Filter: (x > 1)',
        '   ->  Seq Scan on b',
        ' Planning Time: 0.1 ms',
        '(5 rows)',
      ),
      'Append(Seq Scan on a,Seq Scan on b)',
    ],
    [
      lines(
        'Sort  (cost=1.0..2.0 rows=9 width=4)',
        '  Sort Key: x',
        '  InitPlan 1 (returns $0)',
        '    ->  Result  (cost=0..1 rows=1 width=4)',
        '  ->  Seq Scan on t  (cost=0..1 rows=9 width=4)',
      ),
      'Sort(InitPlan 1 (returns $0)(Result),Seq Scan on t)',
    ],
    [lines('-> Sort: t.x  (cost=1.2 rows=9)', '    -> Table scan on t  (cost=1 rows=9)'), 'Sort: t.x(Table scan on t)'],
    ['[{"Plan":{"Node Type":"Sort","Plans":[\n{"Node Type":"Seq Scan","Relation Name":"t"}]}}]', 'Sort(Seq Scan=t)'],
  ],
  spark: [
    ['Join\n:- Filter\n:  +- Scan a\n+- Exchange\n   +- Scan b', 'Join(Filter(Scan a),Exchange(Scan b))'],
    ['== Physical Plan ==\n*(1) Project [x#1]\n+- Scan t', '*(1) Project [x#1](Scan t)'],
  ],
  'tree-json': [
    [
      '[{"type":"directory","name":"top","contents":[{"type":"file","name":"a"}]}\n,{"type":"report","files":1}]',
      'top(a)',
    ],
  ],
  pstree: [
    [
      lines('init-+-cron', '     |-sshd---bash-+-vi', '     |             `-top', '     `-2*[{my-job}]'),
      'init(cron,sshd(bash(vi,top)),2*[{my-job}])',
    ],
  ],
  networkx: [
    ['╙── 0\n    ├─╼ 1\n    │   └─╼ 3\n    └─╼ 2', '0(1(3),2)'],
    ['╟── a\n╎   └── b\n╙── c', 'a(b) c'],
    ['+-- 0\n    |-> 1\n    L-> 2', '0(1,2)'],
  ],
  folded: [['main;parse;lex 12\nmain;parse 3\nmain;draw frame 5', 'main=20(parse=15(lex=12),draw frame=5)']],
  javascript: [['const a =\nf(b, `c`);', /^Program.*CallExpression/]],
  jsx: [['const a =\n<b>hi</b>;', /JSXElement.*JSXText=hi/]],
  typescript: [
    ['interface Point {\n  x: number;\n}', /TSInterfaceDeclaration/],
    ['const n = <number>m!;', /TSTypeAssertion/],
    ["import type { A } from './a';\nexport function f(a: A): void {}", /TSVoidKeyword/],
  ],
  tsx: [['const A = (p: { n: number }) => (\n  <b>{p.n}</b>\n);', /TSTypeLiteral.*JSXElement/]],
};
