import { InputError } from '../core/errors.ts';
import { TEXT_FORMATS } from '../formats/writers.ts';
import type { Size } from '../scene/projection.ts';
import { layOut } from '../scene/scene.ts';
import { imageSizeOf, svgOf } from '../scene/svg.ts';
import type { LoadedTree } from './loaded-tree.ts';
import { plainCopy } from './plain-copy.ts';

export interface Exported {
  readonly text: string;
  readonly extension: string;
  /** Of an SVG, in pixels. */
  readonly size?: Size;
}

export const EXPORT_FORMATS: readonly { id: string; title: string }[] = [
  { id: 'svg', title: 'SVG' },
  ...TEXT_FORMATS.map(({ id, title }) => ({ id, title })),
];

/** The whole tree, collapsed parts too. The page and the command both export through here. */
export function exportTree({ flattened, wrapper, display }: LoadedTree, format: string): Exported {
  if (format === 'svg') {
    const scene = layOut(flattened.tree, display);
    return { text: svgOf(scene), extension: 'svg', size: imageSizeOf(scene) };
  }
  const writer = TEXT_FORMATS.find(({ id }) => id === format);
  if (!writer) throw new InputError(`Unknown format "${format}"`);
  return { text: writer.write(plainCopy(flattened, wrapper).roots), extension: writer.extension };
}
