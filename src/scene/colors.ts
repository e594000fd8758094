/** Red, green and blue run to 255, and alpha to 1. */
export interface Rgba {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** At this luminance, black and white have the same contrast: 4.58 to 1. */
const MIDDLE_LUMINANCE = 0.179;

/** Black or white, whichever reads better on a colour. It is `undefined` where mostly the page shows through. */
export function inkOn({ r, g, b, a }: Rgba): '#000000' | '#ffffff' | undefined {
  if (a < 0.5) return undefined;
  const [red, green, blue] = [r, g, b].map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > MIDDLE_LUMINANCE ? '#000000' : '#ffffff';
}
