import { SeededRandom } from '../../../core/seeded-random.ts';

const NAMES = ['n', 'n', 'm', 'name', 'item', 'parent', 'id', 'note'];
const TEXTS = ['a', ' b c ', '1.10', 'x &amp; y', '&#233;'];
const WORDS = ['a', 'b c', 'x_y', '7', '0.5', 'é', ''];
const KEYS = ['id', 'value', 'size', 'title', 'Name', 'parent', 'val', 'note'];
const SIGNS = [
  ...'()[]{}<>/,:;="\'\\& \n\t-._1e',
  'null',
  'left',
  'color',
  'children',
  'total',
  '0',
  '<!--c-->',
  '&lt;',
  '<b/>',
  '""',
  '<![CDATA[a<&]]>',
  ']]>',
  '<?pi x?>',
  '&nbsp;',
  '&#0;',
  '&unknown;',
  '<!DOCTYPE a [<!ENTITY unknown "known">]>',
  ' xml:space="x"',
  '\x01',
  '\ud800',
];

function nested(random, write, depth = 0) {
  return write(
    Array.from({ length: depth > 2 ? 0 : random.between(depth ? 0 : 1, 3) }, () => nested(random, write, depth + 1)),
  );
}

const fieldsOf = (random) => random.some(['name', ...random.some(KEYS, random.between(0, 2))], 3);

const WRITERS = {
  json: (random) =>
    nested(random, (below) => {
      const fields = fieldsOf(random).map(
        (key) =>
          `"${key}": ${random.pick([`"${random.pick(WORDS)}"`, '"q\\"\\u0041"', '-1.5e3', 'true', ...(key === 'note' ? ['null'] : [])])}`,
      );
      return `{${random.some([...fields, ...(below.length || random.between(0, 1) ? [`"children":[${below.join(', ')}]`] : [])], 9)} }`;
    }),
  xml: (random) =>
    random.pick(['', '<?xml version="1.0"?>\n']) +
    nested(
      random,
      (below) =>
        `<n${fieldsOf(random)
          .map((key) => ` ${key}="${random.pick(WORDS)}"`)
          .join('')}${below.length || random.between(0, 1) ? `>\n${below.join(' ')}</n>` : ' />'}`,
    ),
  table(random) {
    const header = random.some(
      [random.pick(['id', 'child']), 'parent', 'name', 'size'].slice(0, random.between(2, 4)),
      4,
    );
    const stem = random.pick(['', 'k']);
    const cell = (name, at) =>
      name === 'parent'
        ? at
          ? stem + random.between(1, at)
          : random.pick(['', 'null', '0'])
        : /id|child/.test(name)
          ? stem + (at + 1)
          : random.pick(WORDS);
    const rows = Array.from({ length: 8 }, (_, at) => header.map((name) => cell(name, at)));
    const delimiter = random.pick([',', '\t']);
    return [header, ...random.some(rows, 8)].map((cells) => cells.join(delimiter)).join('\n') + random.pick(['', '\n']);
  },
};

const quoted = (random, cell) => (random.between(0, 2) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** The same formats as tools write them. */
const REAL_WRITERS = {
  json: (random) =>
    nested(random, (below) => {
      const items = [
        ...below,
        ...random.some(['"a"', '"1.10"', '"true"', '-2', 'null', '[]', '{ }'], random.between(0, 2)),
      ];
      const keys = random.some([...KEYS, 'deps', 'list', 'a\\"b', 'kids', 'x', 'y'], items.length);
      return random.between(0, 1)
        ? `[${items.join(', ')}]`
        : `{${items.map((item, at) => `"${keys[at]}" : ${item}`)}\n}`;
    }),
  xml(random) {
    const isLabelled = random.between(0, 1);
    const element = (name, inside) => `<${name}>${inside}</${name.split(' ')[0]}>`;
    const body = nested(random, (below) => {
      const text = random.pick(TEXTS);
      const name = random.pick(isLabelled ? ['n', 'm'] : NAMES);
      if (isLabelled)
        return random.between(0, 1)
          ? element(`${name} name='${text}'`, below.join(''))
          : element(name, element('title', text) + below.join('\n'));
      const attribute = random.pick(['', '', ` ${random.pick(KEYS)}="${text}"`]);
      return element(
        name + attribute,
        random.some([...below, random.pick([text, '', ''])], 9).join(random.pick(['', ' '])),
      );
    });
    return random.pick([body, element('all', body), `<!-- made -->\n${element('all', body + body)}\n`]);
  },
  table(random) {
    const names = ['Ray, Ann', 'the "big" one', 'two\nlines', 'é', ''];
    const rows = Array.from({ length: 6 }, (_, at) => [
      `${at + 1}`,
      at ? `${random.between(1, at)}` : '',
      random.pick(names),
      random.pick(names),
    ]);
    const delimiter = random.pick([',', ';', '\t']);
    const write = (cell) => (/[,"\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : quoted(random, cell));
    return [['id', 'parent', 'name', 'note'], ...rows].map((cells) => cells.map(write).join(delimiter)).join('\n');
  },
};

/** Texts in JSON, XML or CSV, of which three in four have one slip. */
export function* textsOf(id, count) {
  for (let seed = 0; seed < count; seed++) {
    const random = new SeededRandom(seed);
    const sound = random.pick([WRITERS, REAL_WRITERS])[id](random);
    const at = random.between(0, sound.length);
    const slip = random.pick([random.pick(SIGNS), '']);
    yield seed % 4 === 0 ? sound : sound.slice(0, at) + slip + sound.slice(at + random.between(0, 2));
  }
}
