import { errorAt } from '../../core/places.ts';
import type { Parsed, ReadOptions } from '../../protocol/format.ts';
import { Kind } from '../shared/documents/document.ts';
import { hierarchyOf } from '../shared/documents/hierarchy.ts';
import { scanJson } from '../shared/documents/json-syntax.ts';
import { rootsOf } from '../shared/packed/packed-tree.ts';

/** What `tree -J` prints, without its closing report. */
export function readTreeJson(text: string, options: ReadOptions): Parsed {
  const document = scanJson(text);
  const { table } = document;
  const entries = document.records();
  const stray = entries.find((entry) => document.kindOf(entry) !== Kind.map);
  if (stray !== undefined)
    throw errorAt('Expected a file or a directory', text, table.startOf(stray), table.endOf(stray));
  const isReport = (field: number): boolean => document.keyOf(field) === 'type' && document.textOf(field) === 'report';
  const tops = entries.filter((entry) => !document.membersOf(entry).some(isReport));
  return { roots: rootsOf({ ...hierarchyOf(document, tops, 'contents'), picture: 'listing' }, options), notices: [] };
}
