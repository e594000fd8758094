import type { Clues, InputFormat } from '../../protocol/format.ts';
import { isMail, YAML_KEY } from '../shared/clues.ts';
import { readDocument } from '../shared/documents/described-tree.ts';
import { isListing } from '../shared/lines.ts';

const YAML_ITEM = /^\s*-(?: |$)/;
/** Bare keys from the start, and a bare word for some value, which no kind of JSON has. */
const FLOW_MAP =
  /^[[\s]*\{\s*[\w-]+: (?:[^"'()]*?: )?[[\s]*(?!(?:true|false|null|None|True|False|undefined|NaN|Infinity|Object|Array|Function|Circular|Getter)\b)\p{L}[\p{L}\d_./ -]*[,}\]\n]/u;
/** A block of Python, or a declaration with a type. */
const CODE_WITH_COLON =
  /^(?:(?:def|class) \w+\(.*\)|for \w+ in .+):$|^(?:export|declare|const|let|var|function) .*:.*[;{]$/;

export const yamlFormat: InputFormat = {
  id: 'yaml',
  title: 'YAML',
  group: 'Common',
  extensions: ['yaml', 'yml'],
  language: 'yaml',
  rate(clues, ratingOf) {
    if (FLOW_MAP.test(clues.head)) return 'fitting';
    // A program on one long line has a colon somewhere.
    if (clues.lines[0].length > 200 && ratingOf('javascript')) return false;
    const isOther = clues.head[0] === '(' || isMail(clues) || clues.lines.some((line) => CODE_WITH_COLON.test(line));
    return !isOther && isYaml(clues) && !isListing(clues.text) && 'sure';
  },
  vouches: 'always',
  // Beside its comments, the names of anchors and YAML's own tags are in no node.
  ignores: /(?:^|\s)#.*|^%.*|(?:^|[\s[{,])(?:[&*]|!!)[^\s,[\]{}]+/gm,
  read: async (text, options) => readDocument((await import('./read.ts')).parseYaml(text), options),
};

/** Mostly keys and items. Bullets under a bullet that has its own text are an outline: YAML would run them together. */
function isYaml({ lines }: Clues): boolean {
  if (/^(?:%YAML|---(?: |$))/.test(lines[0])) return true;
  const content = lines.filter((line) => !/^\s*#|^---$/.test(line));
  const indentOf = (line: string) => line.search(/\S/);
  // Lines such as `CEO: Ann` with others below them: in YAML, something would have to open a block.
  const isPair = (line: string) => /^\s*\w[^:]*: +[^\s|>[{"'&!#]/.test(line);
  if (content.every(isPair) && content.filter((line) => indentOf(line) > indentOf(content[0])).length > 1) return false;
  let keys = 0;
  let items = 0;
  let others = 0;
  let valueIndent = 0;
  let runOn = 0;
  let textIndent = Number.POSITIVE_INFINITY;
  for (const [index, line] of content.entries()) {
    if (indentOf(line) > textIndent) continue;
    const isKey = YAML_KEY.test(line);
    const opensText = /(?:: +|- +)(?:[|>][-+\d]*|[[{"'].*)$/.test(line);
    textIndent = opensText ? indentOf(line) + (isKey && YAML_ITEM.test(line) ? 2 : 0) : Number.POSITIVE_INFINITY;
    if (isKey) keys += 1;
    else if (YAML_ITEM.test(line)) items += 1;
    else if (index === 0) return false;
    else if (indentOf(line) <= valueIndent) others += 1;
    // Short lines under a heading with a colon are more likely an outline's entries.
    else if (
      line.trim().split(' ').length < 4 &&
      !/^\s*\S+: \S/.test(content[index - 1]) &&
      content[index - 1].trim().split(' ').length < 4
    )
      runOn += 1;
    // A value may run on over lines that are indented further than its key.
    if (isKey || YAML_ITEM.test(line)) valueIndent = indentOf(line);
    const below = content[index + 1] ?? '';
    const hasText = !opensText && !/(?::|^\s*-)(?: +[&!#].*)?$/.test(line);
    if (hasText && YAML_ITEM.test(below) && indentOf(below) > indentOf(line)) return false;
  }
  const hasKeyedItem = content.some((line) => /^ +[\w-]+:(?: |$)/.test(line));
  return keys > 0 && (others + runOn) * 2 <= keys && (!YAML_ITEM.test(content[0]) || keys >= items || hasKeyedItem);
}
