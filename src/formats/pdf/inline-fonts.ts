import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf?inline';
import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf?inline';
import type { Fonts } from './write.ts';

function bytesOf(dataUrl: string): Uint8Array {
  return Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(',') + 1)), (byte) => byte.charCodeAt(0));
}

/** The page's fonts are in a script, since a page in a sandboxed frame or from a file can fetch nothing else. */
export const FONTS: Fonts = { regular: bytesOf(regular), bold: bytesOf(bold) };
