import { InputError } from '../../../core/errors.ts';
import { Journal } from '../../../core/journal.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { writeJson } from '../../../formats/json/write.ts';
import type { SideTree } from '../../../protocol/reading.ts';
import type { Settings } from '../../../protocol/settings.ts';
import type { TreeType } from '../../../protocol/tree-type.ts';
import { resolveSettings } from '../../shared/resolve-settings.ts';
import { nodesIn, type Operation, type ReportedNode, type ReportedTree } from './judge/reported.ts';

function plainOf(root: ReportedNode): PlainNode {
  const plain = new Map<ReportedNode, PlainNode>();
  for (const node of nodesIn(root).reverse()) {
    const children = node.children.map((child) => child && (plain.get(child) as PlainNode));
    plain.set(node, { label: node.keys.join(' | '), color: node.color, children });
  }
  return plain.get(root) as PlainNode;
}

/** The type's settings for a convention that a program keeps to. */
export function textbookSettings(type: TreeType<unknown>, { duplicates, ...rest }: Settings): Settings {
  return resolveSettings(type, { ...rest, ...(duplicates && duplicates !== 'either' && { duplicates }) });
}

/** What the type's own algorithm makes of a tree, if it can hold that tree, and the cases that it meets. */
export async function textbookResult(
  type: TreeType<unknown>,
  convention: Settings,
  before: ReportedTree,
  { verb, key: own, end }: Operation,
): Promise<(SideTree & { readonly cases: ReadonlySet<string> }) | undefined> {
  if (own === undefined && end !== 'top') return undefined;
  const key = String(own ?? '');
  try {
    const context = {
      settings: textbookSettings(type, { ...convention, from: before ? 'tree-json' : 'keys' }),
      variables: new Map(),
    };
    const journal = new Journal(1);
    const reading = await type.read(before ? writeJson([plainOf(before)]) : '', context);
    await reading.operate?.(verb, /^[-+.\w]*$/.test(key) ? key : JSON.stringify(key), journal);
    const title = `The textbook's ${verb}${key && ` of ${key}`}`;
    return { title, roots: reading.roots(), wrapper: { ...type, ...reading.wrapper }, cases: journal.cases };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
