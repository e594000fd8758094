import type { Picture } from '../../core/trees/plain.ts';

/** The text format that people in each field keep their trees in. */
const FOR_PICTURE: Partial<Record<Picture, string>> = {
  hierarchy: 'json',
  document: 'json',
  listing: 'text',
  phylogeny: 'newick',
};

/** The formats that Export shows at once. A textbook's tree goes into lecture notes, and so do steps. */
export function likelyFormats(picture: Picture | undefined, isOfSteps: boolean): string[] {
  return ['png', 'svg', 'pdf', (!isOfSteps && picture && FOR_PICTURE[picture]) || 'tikz', 'csv'];
}
