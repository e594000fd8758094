import { type AST, ParseError, parseTOML } from 'toml-eslint-parser';
import { checkParsedSize } from '../../core/limits.ts';
import type { Parsed } from '../../protocol/format.ts';
import { append, type Datum, datumOf } from '../shared/documents/datum.ts';
import { documentOf } from '../shared/documents/document.ts';
import { structureOf } from '../shared/documents/structure.ts';
import { unpacked } from '../shared/packed/packed-tree.ts';
import { parserError } from '../shared/parser-error.ts';

type Step = string | number;

interface Members {
  readonly byStep: Map<Step, Datum>;
  last?: Datum;
}

/** A TOML document as its own structure. */
export function readToml(text: string): Parsed {
  checkParsedSize(text, 'TOML');
  let body: AST.TOMLTopLevelTable['body'];
  try {
    [{ body }] = parseTOML(text, { tomlVersion: 'latest' }).body;
  } catch (error) {
    throw parserError(error, text, error instanceof ParseError ? error.index : 0);
  }

  const members = new Map<Datum, Members>();
  const pending: [AST.TOMLContentNode, Datum][] = [];

  /** The member at a step, which is made if there is none. */
  function member(parent: Datum, step: Step, kind: Datum['kind'], [start, end]: AST.Range, scalar: string = ''): Datum {
    const known: Members = members.get(parent) ?? { byStep: new Map() };
    members.set(parent, known);
    if (!known.byStep.has(step)) {
      known.last = append(parent, known.last, datumOf(kind, typeof step === 'string' ? step : '', scalar, start, end));
      known.byStep.set(step, known.last);
    }
    return known.byStep.get(step) as Datum;
  }

  function tableAt(top: Datum, path: readonly Step[], range: AST.Range): Datum {
    return path.reduce<Datum>(
      (parent, step, at) => member(parent, step, typeof path[at + 1] === 'number' ? 'list' : 'map', range),
      top,
    );
  }

  function addValue(parent: Datum, step: Step, value: AST.TOMLContentNode, range: AST.Range): void {
    if (value.type !== 'TOMLValue')
      pending.push([value, member(parent, step, value.type === 'TOMLArray' ? 'list' : 'map', range)]);
    else member(parent, step, 'scalar', range, value.kind === 'string' ? value.value : text.slice(...value.range));
  }

  function addPair(table: Datum, { key, value, range }: AST.TOMLKeyValue): void {
    const path = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
    addValue(tableAt(table, path.slice(0, -1), range), path[path.length - 1], value, range);
  }

  const root = datumOf('map', '', '', 0, text.length);
  for (const entry of body) {
    const table = entry.type === 'TOMLTable' ? tableAt(root, entry.resolvedKey, entry.range) : root;
    for (const pair of entry.type === 'TOMLTable' ? entry.body : [entry]) addPair(table, pair);
  }
  for (const [value, datum] of pending) {
    if (value.type === 'TOMLArray')
      for (const [at, item] of value.elements.entries()) addValue(datum, at, item, item.range);
    else if (value.type === 'TOMLInlineTable') for (const pair of value.body) addPair(datum, pair);
  }
  return { roots: unpacked(structureOf(documentOf([root], text))), notices: [] };
}
