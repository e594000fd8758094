import { checkNodeCount } from '../../core/limits.ts';
import type { Parsed } from '../../protocol/format.ts';
import { linesOf } from '../shared/lines.ts';
import { nodeAt, type OpenNode, pictured } from '../shared/nodes.ts';
import { neverClosed } from '../shared/scan.ts';
import { PAIR, SECTION } from './patterns.ts';

/** Sections and their settings, drawn as a document is. A value may go on over lines that are indented further. */
export function readIni(text: string): Parsed {
  const root = nodeAt('{}', 0, text.length);
  let section = root;
  let setting: { node: OpenNode; indent: number } | undefined;
  let count = 0;
  for (const { text: line, start, end } of linesOf(text)) {
    const indent = line.search(/\S/);
    if (line[indent] === ';' || line[indent] === '#') continue;
    checkNodeCount(++count);
    const title = SECTION.exec(line)?.[1];
    if (title !== undefined) {
      section = nodeAt(title.trim(), start + indent, end);
      root.children.push(section);
      setting = undefined;
    } else if (setting?.node.value !== undefined && indent > setting.indent) {
      setting.node.value = `${setting.node.value}\n${line.trim()}`.trimStart();
      setting.node.range.end = end;
    } else if (line[indent] === '[' && !line.includes(']')) {
      throw neverClosed(text, start + indent);
    } else {
      const [, key = line.trim(), value] = PAIR.exec(line) ?? [];
      setting = { node: nodeAt(key, start + indent, end), indent };
      setting.node.value = value?.replace(/^("[^"]*"|[^"]*?)\s+[;#] .*/, '$1').replace(/^"([^"]*)"$/, '$1');
      section.children.push(setting.node);
    }
    if (section !== root) section.range.end = end;
  }
  return { roots: pictured([root], 'document'), notices: [] };
}
