import type { Parsed } from '../../protocol/format.ts';
import { readXmlDialect } from '../shared/xml/dialect.ts';

export function readPhyloXml(text: string): Parsed {
  const taxonomy = ['scientific_name', 'common_name', 'code'].map((name) => `taxonomy/${name}`);
  const labels = ['name', ...taxonomy, 'sequence/name', 'sequence/symbol', 'confidence'];
  return readXmlDialect(text, { element: 'clade', picture: 'phylogeny', labels, value: 'branch_length' });
}
