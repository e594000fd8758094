import { InputError } from '../core/errors.ts';
import { checkInputText } from '../core/limits.ts';
import type { TreeType } from '../protocol/tree-type.ts';
import { resolveSettings } from '../wrappers/shared/settings.ts';

/** Reads text as the page would, and gives the root for `<TreeViewer>` or `renderSvg`; `null` if it is empty. */
export async function readTree<Node>(
  wrapper: TreeType<Node>,
  text: string,
  settings: Readonly<Record<string, string>> = {},
): Promise<Node | null> {
  checkInputText(text);
  const context = { settings: resolveSettings(wrapper.settings ?? [], settings), variables: new Map() };
  const reading = await wrapper.read(text, context);
  const roots = reading.roots();
  if (reading.standIn) throw new InputError(reading.violations?.()[0]?.message ?? 'The tree is not of this type');
  if (roots.length > 1) throw new InputError(`The text holds ${roots.length} trees, where one is expected`);
  return roots[0] ?? null;
}
