import AxeBuilder from '@axe-core/playwright';
import { expect } from './page.ts';

export async function expectNoFindings(page, where) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${where}: ${id}: ${nodes[0].html}`)).toEqual([]);
}
