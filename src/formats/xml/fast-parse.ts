import type { Parsed } from '../../protocol/format.ts';
import { hierarchyOf } from '../shared/documents/hierarchy.ts';
import { PackedTree } from '../shared/packed/packed-tree.ts';
import { Records } from '../shared/packed/records.ts';
import { skip } from '../shared/scan.ts';
import { parseElements } from '../shared/xml/elements.ts';
import { recordsOf } from './records.ts';

const START =
  /^(\s*(?:<\?xml version="1\.0"(?: encoding="[\w-]+")?\?>\s*)?)<(?!left|right|children|html|body|div|span)([a-z_][\w-]*)/i;
/** Entities, and what XML forbids or may forbid. */
const NOT_PLAIN = /[^\t\n -%'-\ud7ff\ue000-\ufefe]/;
const VALUE = /="[^"<\t\n]*"/y;

function pastSpace(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) <= 32) at += 1;
  return at;
}

/** Elements of one name, nested, with nothing but attributes. */
export function fastParseXml(text: string): Parsed | undefined {
  const [, prologue, name] = START.exec(text) ?? [];
  if (!name || NOT_PLAIN.test(text)) return undefined;
  const tree = new PackedTree(text, {
    detailsOf: (own) => hierarchyOf(recordsOf(parseElements(own).elements, 0) ?? [], 'children', own)[0]?.details,
  });
  const records = new Records(tree, /^[a-z_][\w:-]*$/i);
  const [opening, closing] = [`<${name}`, `</${name}>`];
  let at = prologue.length;
  do {
    if (text[at + 1] === '/') {
      if (!text.startsWith(closing, at) || !records.close(at + closing.length)) return undefined;
      at = pastSpace(text, at + closing.length);
      continue;
    }
    if (!text.startsWith(opening, at)) return undefined;
    records.open(at);
    at += opening.length;
    for (let key = pastSpace(text, at); text[key] !== '>' && text[key] !== '/'; key = pastSpace(text, at)) {
      const equals = text.indexOf('=', key);
      const field = key > at && equals > 0 && records.fieldAt(key, equals);
      at = skip(VALUE, text, equals);
      if (!field || at === equals || !records.scalar(field, equals + 2, at - 1)) return undefined;
    }
    at = pastSpace(text, at);
    if (text[at] === '/' && (text[++at] !== '>' || !records.close(at + 1))) return undefined;
    at = pastSpace(text, at + 1);
  } while (records.depth > 0);
  return at === text.length ? records.parsed() : undefined;
}
