import { InputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { withCommas } from '../../core/text.ts';
import type { Size } from '../../scene/projection.ts';

const SHARPEST_SCALE = 3;

/**
 * As sharp as this browser's canvas allows, and never smaller than the SVG, whose labels would blur.
 * No browser tells its limit (on iOS it is 16.7 million pixels), so each failure halves the area.
 */
export async function pngOf(svg: string, { width, height }: Size): Promise<Blob> {
  const tooLarge = (limit: string): InputError =>
    new InputError(
      `The tree is too large for a PNG: it needs ${withCommas(width)} × ${withCommas(height)} pixels, ${limit}. ` +
        'Export it as SVG.',
    );
  const most = Math.min(LIMITS.pngSide / Math.max(width, height), Math.sqrt(LIMITS.pngPixels / (width * height)));
  if (most < 1) {
    throw tooLarge(`and the limit is ${withCommas(LIMITS.pngSide)} a side and ${withCommas(LIMITS.pngPixels)} in all`);
  }
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));

  for (let scale = Math.min(SHARPEST_SCALE, most); ; scale = Math.max(1, scale * Math.SQRT1_2)) {
    const png = await painted(image, Math.floor(width * scale), Math.floor(height * scale)).catch(() => undefined);
    if (png) return png;
    if (scale === 1) throw tooLarge("which is more than this browser's canvas holds");
  }
}

/** A canvas that is too large may throw, give no context, or stay blank. */
async function painted(image: HTMLImageElement, width: number, height: number): Promise<Blob | undefined> {
  const canvas = new OffscreenCanvas(width, height);
  try {
    const context = canvas.getContext('2d');
    if (!context) return undefined;
    context.drawImage(image, 0, 0, width, height);
    // The SVG has an opaque background, so a clear pixel was never painted.
    const [, , , alpha] = context.getImageData(width - 2, height - 2, 1, 1).data;
    return alpha > 0 ? await canvas.convertToBlob() : undefined;
  } finally {
    // Safari also limits the memory of all canvases together, and is slow to collect them.
    canvas.width = canvas.height = 0;
  }
}
