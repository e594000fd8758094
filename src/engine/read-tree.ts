import { InputError } from '../core/errors.ts';
import { checkInputText } from '../core/limits.ts';
import { Forest } from '../core/trees/forest.ts';
import type { Settings } from '../protocol/settings.ts';
import { checkTreeNumber, contextOf } from './context.ts';
import { fromReleased, type ReleasedType } from './released.ts';

/** Reads text as the page would, and gives all its trees, for `<TreeViewer>` or `renderSvg`. */
export async function readForest<Node>(
  wrapper: ReleasedType<Node>,
  text: string,
  settings: Settings = {},
): Promise<Forest<Node>> {
  checkInputText(text);
  const type = fromReleased(wrapper);
  const context = { ...contextOf(type, { settings, variables: [] }), isOpaque: false };
  const reading = await type.read(text, context);
  checkTreeNumber(context, reading);
  // The caller has only the type's own wrapper, which could not draw these nodes.
  if (reading.wrapper?.children)
    throw new InputError(reading.violations?.()[0]?.message ?? 'The tree is not of this type');
  return new Forest(reading.roots());
}

/** Reads text as the page would, and gives the root for `<TreeViewer>` or `renderSvg`; `null` if it is empty. */
export async function readTree<Node>(
  wrapper: ReleasedType<Node>,
  text: string,
  settings: Settings = {},
): Promise<Node | null> {
  const { roots } = await readForest(wrapper, text, settings);
  if (roots.length > 1 && wrapper.roots?.(roots[0])?.length !== roots.length)
    throw new InputError(`The text holds ${roots.length} trees, where one is expected. readForest gives them all`);
  return roots[0] ?? null;
}
