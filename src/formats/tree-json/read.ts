import { errorAt } from '../../core/errors.ts';
import type { Parsed } from '../../protocol/format.ts';
import { membersOf } from '../shared/documents/datum.ts';
import { hierarchyOf } from '../shared/documents/hierarchy.ts';
import { parseJson } from '../shared/documents/json-syntax.ts';
import { pictured } from '../shared/nodes.ts';

/** What `tree -J` prints, without its closing report. */
export function readTreeJson(text: string): Parsed {
  const entries = parseJson(text).flatMap((top) => (top.kind === 'list' ? membersOf(top) : [top]));
  const stray = entries.find(({ kind }) => kind !== 'map');
  if (stray) throw errorAt('Expected a file or a directory', text, stray.start, stray.end);
  const tops = entries.filter(
    (entry) => !membersOf(entry).some(({ key, text: type }) => key === 'type' && type === 'report'),
  );
  return { roots: pictured(hierarchyOf(tops, 'contents', text), 'listing'), notices: [] };
}
