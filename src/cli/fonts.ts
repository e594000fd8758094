import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const pathOf = (name: string): string => join(dirname(fileURLToPath(import.meta.url)), '..', 'fonts', name);

/** The font of PNGs and PDFs. The build copies it here: see vite.config.ts. */
export const FONT_FILES: { readonly regular: string; readonly bold: string } = {
  regular: pathOf('DejaVuSansMono.ttf'),
  bold: pathOf('DejaVuSansMono-Bold.ttf'),
};
