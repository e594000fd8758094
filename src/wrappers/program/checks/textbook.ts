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

/** What the type's own algorithm makes of a tree, if it can hold that tree. */
export async function textbookResult(
  type: TreeType<unknown>,
  convention: Settings,
  before: ReportedTree,
  { verb, key: own, end }: Operation,
): Promise<SideTree | undefined> {
  if (own === undefined && end !== 'top') return undefined;
  const key = String(own ?? '');
  const { duplicates, ...rest } = convention;
  const given = {
    ...rest,
    ...(duplicates && duplicates !== 'either' && { duplicates }),
    from: before ? 'tree-json' : 'keys',
  };
  try {
    const context = { settings: resolveSettings(type, given), variables: new Map() };
    const reading = await type.read(before ? writeJson([plainOf(before)]) : '', context);
    await reading.operate?.(verb, /^[-+.\w]*$/.test(key) ? key : JSON.stringify(key), new Journal(1));
    const title = `The textbook's ${verb}${key && ` of ${key}`}`;
    return { title, roots: reading.roots(), wrapper: { ...type, ...reading.wrapper } };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
