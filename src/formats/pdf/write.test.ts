import { expect, test } from 'vitest';
import { pdfOf } from './write.ts';

test('too many labels, counted over all pages, are refused before anything is drawn', async () => {
  const page = `<svg>${'<text x="0">a</text>'.repeat(25_001)}</svg>`;
  await expect(pdfOf([page, page], { width: 9, height: 9 }, {})).rejects.toThrow(/50,002 labels.*50,000.*SVG/);
});
