import { expect, test } from 'vitest';
import { node, RED_LEAF } from '../shared/trees.testkit.ts';
import { writeMermaid } from './write.ts';

test('Mermaid turns markup into entities, and hides an empty slot', () => {
  const mermaid = writeMermaid([node('"<b>#`\n- end', null, RED_LEAF)]);
  expect(mermaid).toContain('n0["#34;#60;b#62;#35;#96;<br>#45; end"]');
  expect(mermaid).toContain('n0 ~~~ n1');
  expect(mermaid).toMatch(/:::red\n.*classDef red /s);
});

test('Mermaid keeps leading and repeated spaces', () => {
  expect(writeMermaid([node(' a  b')])).toContain('["#160;a #160;b"]');
});
