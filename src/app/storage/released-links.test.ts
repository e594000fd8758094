import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { exportTree } from '../../engine/export.ts';
import { LoadedTree } from '../../engine/loaded-tree.ts';
import { seededQuestion } from '../../practice/seeds.ts';
import { BUILT_IN } from '../../wrappers/registry.ts';
import { readLink } from './link.ts';

// The file holds links that releases wrote, each with what it opens. A line that begins with # is never changed.
const FILE = resolve('src/app/storage/released-links.txt');

async function opened(link) {
  const { work, display, practice } = await readLink(link);
  if (practice) {
    const { prompt, work: posed } = await seededQuestion(BUILT_IN, work.type, work.settings, Number(practice));
    return `${prompt}\n${posed.input}\n`;
  }
  const tree = await LoadedTree.load(BUILT_IN, work, display);
  const facts = [JSON.stringify(display), JSON.stringify(work.variables), tree.step?.sentence, ...tree.notices.results];
  return `${facts.filter(Boolean).join('\n')}\n${exportTree(tree, 'text').text}`;
}

test('released links open what they always did', async () => {
  const links = readFileSync(FILE, 'utf8').match(/^#.*/gm);
  expect(links.length).toBeGreaterThan(10);
  let transcript = '';
  for (const link of links) transcript += `${link}\n${await opened(link)}\n`;
  await expect(transcript).toMatchFileSnapshot(FILE);
});
