import type { Parsed } from '../../protocol/format.ts';
import { readXmlDialect } from '../shared/xml/dialect.ts';

export function readOpml(text: string): Parsed {
  return readXmlDialect(text, { element: 'outline', picture: 'listing', labels: ['text', 'title'] });
}
