import type { Parsed } from '../../protocol/format.ts';
import { hierarchyOf } from '../shared/documents/hierarchy.ts';
import { parseJson } from '../shared/documents/json-syntax.ts';
import { NUMBER } from '../shared/number.ts';
import { Column, PackedTree } from '../shared/packed/packed-tree.ts';
import { Records } from '../shared/packed/records.ts';
import { findQuoteEnd, skip, skipSpace, stringAt } from '../shared/scan.ts';
import { CONSTANT, packStructure } from './packed-structure.ts';

/** Strict JSON, as a tree of records or else as its own structure. */
export function fastParseJson(text: string): Parsed | undefined {
  return packRecords(text) ?? packStructure(text);
}

/** One object whose fields are scalars and a list of `children` like itself. */
function packRecords(text: string): Parsed | undefined {
  const tree: PackedTree = new PackedTree(text, {
    spell: (start, end) => (text[start] === '"' ? stringAt(text, start, end) : text.slice(start, end)),
    isText: (node) => text[tree.get(node, Column.label)] === '"' && NUMBER.test(tree.textAt(node, Column.label) ?? ''),
    detailsOf(node) {
      const own = tree.ownText(node);
      return hierarchyOf(parseJson(own), 'children', own)[0].details;
    },
  });
  const records = new Records(tree, /^[^\\]*$/);
  let at = skipSpace(text, 0);
  /** Passes the sign, if it is next. */
  const takes = (sign: string): boolean => {
    at = skipSpace(text, at);
    if (text[at] !== sign) return false;
    at += 1;
    return true;
  };

  for (let startsRecord = true; ; ) {
    if (startsRecord && !takes('{')) return undefined;
    if (startsRecord) records.open(at - 1);
    if (!takes('"')) return undefined;
    const keyEnd = findQuoteEnd(text, at - 1);
    const field = keyEnd < 0 ? undefined : records.fieldAt(at, keyEnd - 1);
    at = keyEnd;
    if (!field || !takes(':')) return undefined;
    if (field.key === 'children') {
      if (!takes('[')) return undefined;
      startsRecord = !takes(']');
      if (startsRecord) continue;
    } else {
      const start = skipSpace(text, at);
      at = text[start] === '"' ? findQuoteEnd(text, start) : skip(CONSTANT, text, start);
      const isNull = text[start] === 'n';
      if (at <= start || (isNull ? field.use : !records.scalar(field, start, at))) return undefined;
    }
    // Records are closed until a comma leads on to a field or to a sibling.
    for (startsRecord = false; !takes(','); ) {
      if (!takes('}') || !records.close(at)) return undefined;
      if (records.depth === 0) return skipSpace(text, at) === text.length ? records.parsed() : undefined;
      startsRecord = takes(',');
      if (startsRecord) break;
      if (!takes(']')) return undefined;
    }
  }
}
