import type { Parsed } from '../../protocol/format.ts';
import { readXmlDialect } from '../shared/xml/dialect.ts';

export function readFreeMind(text: string): Parsed {
  return readXmlDialect(text, {
    element: 'node',
    picture: 'listing',
    labels: ['TEXT', 'richcontent node', 'LOCALIZED_TEXT'],
  });
}
