import { inkOn, type Rgba } from '../scene/colors.ts';

let pixel: CanvasRenderingContext2D | null | undefined;

/** Gives a node's group any CSS colour, or none, and an ink that can be read on it. */
export function setFill(group: SVGGElement, fill: string | undefined): void {
  group.removeAttribute('style');
  if (!fill) return;
  // Only the browser knows what a variable or a `color-mix()` comes to.
  group.style.color = fill;
  const rgba = rgbaOf(getComputedStyle(group).color || fill, group.ownerDocument);
  group.style.color = '';
  group.style.setProperty('--es-fill', fill);
  group.style.setProperty('--es-fill-ink', (rgba && inkOn(rgba)) ?? null);
}

/** The first of these texts that the browser takes for no colour. */
export function firstNonColor(fills: readonly (string | undefined)[] = []): string | undefined {
  return [...new Set(fills)].find((fill) => fill && globalThis.CSS?.supports?.('color', fill) === false);
}

function rgbaOf(computed: string, owner: Document): Rgba | undefined {
  if (computed.startsWith('rgb')) {
    const [r, g, b, a = 1] = (computed.match(/[\d.]+/g) ?? []).map(Number);
    return { r, g, b, a };
  }
  // A colour of any other space is painted and read back.
  pixel ??= owner.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!pixel) return undefined;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = computed;
  pixel.fillRect(0, 0, 1, 1);
  const [r, g, b, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return { r, g, b, a: alpha / 255 };
}
