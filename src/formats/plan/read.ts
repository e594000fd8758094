import { errorAt } from '../../core/errors.ts';
import { checkNodeCount } from '../../core/limits.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { type Datum, membersOf, textOf } from '../shared/documents/datum.ts';
import { parseJson } from '../shared/documents/json-syntax.ts';
import { blanked, linesOf } from '../shared/lines.ts';
import { Nesting } from '../shared/nesting.ts';
import { addDetail, nodeAt } from '../shared/nodes.ts';

/** What `psql` and `mysql` print round a result: prompts, the heading, rules and the count of rows. */
const FRAME =
  /^(?:\w+[=-][#>] .*|mysql> .*|[| ]*(?:QUERY PLAN|EXPLAIN)[| ]*|[-+─]{4,}|\(\d+ rows?\)|\d+ rows? in set.*|Time: .*)$/gm;
const SUBPLAN = /^(?:InitPlan|SubPlan|CTE) \S+(?:\s\(returns.*\))?$/;
const FIGURES = / +\((?=cost=|actual |rows=|never executed)/;

function unframed(text: string): string {
  return text.replace(FRAME, blanked).replace(/^\| | \|$|\+$/gm, blanked);
}

/** `EXPLAIN` of PostgreSQL, as text or JSON, and MySQL's tree. Costs and conditions go to the inspector. */
export function readPlan(given: string): Parsed {
  const text = unframed(given);
  return /^\s*[[{]/.test(text) ? readJsonPlan(text) : readTextPlan(text);
}

function readTextPlan(text: string): Parsed {
  const nesting = new Nesting();
  for (const line of linesOf(text)) {
    const indent = line.text.search(/\S/);
    const from = /^\s*(?:-> +)?/.exec(line.text)?.[0].length ?? 0;
    const words = line.text.slice(from);
    if (from > indent || !nesting.last || SUBPLAN.test(words)) {
      const [label] = words.split(FIGURES);
      const node = nodeAt(label, line.start + from, line.end);
      if (label !== words) addDetail(node, 'Figures', words.slice(label.length).trim());
      nesting.add(node, nesting.last || from > indent ? indent : -1);
      continue;
    }
    const [, name = 'Note', detail = words] = /^([\w -]{1,40}): *(.*)$/.exec(words) ?? [];
    addDetail(nesting.above(indent) ?? nesting.roots[0], name, detail);
  }
  return { roots: nesting.roots, notices: [] };
}

function readJsonPlan(text: string): Parsed {
  const pending: [Datum, PlainNode][] = [];
  const fieldOf = (map: Datum, key: string): Datum | undefined => membersOf(map).find((field) => field.key === key);

  function nodeOf(plan: Datum): PlainNode {
    const type = fieldOf(plan, 'Node Type');
    if (!type) throw errorAt('This step of the plan has no "Node Type"', text, plan.start);
    const node = { ...nodeAt(type.text, plan.start, plan.end), value: fieldOf(plan, 'Relation Name')?.text };
    checkNodeCount(pending.push([plan, node]));
    return node;
  }

  const queries = parseJson(text).flatMap((top) => (top.kind === 'list' ? membersOf(top) : [top]));
  const roots = queries.map((query) => {
    const plan = fieldOf(query, 'Plan');
    const root = nodeOf(plan ?? query);
    for (const field of plan ? membersOf(query) : [])
      if (field !== plan) addDetail(root, field.key, textOf(field, text));
    return root;
  });
  for (const [plan, node] of pending) {
    for (const field of membersOf(plan)) {
      if (field.key === 'Plans') node.children = membersOf(field).map(nodeOf);
      else if (field.key !== 'Node Type') addDetail(node, field.key, textOf(field, text));
    }
  }
  return { roots, notices: [] };
}
