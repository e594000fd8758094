import { SAMPLE_COUNT } from '../read/signs.ts';
import type { InputFormat } from './format.ts';
import { STACKS } from './measures.ts';

export const foldedFormat: InputFormat = {
  id: 'folded',
  title: 'Folded stacks',
  extensions: ['folded', 'collapsed'],
  rate({ lines }) {
    const areCounted = lines.every((line) => line.length > 990 || (SAMPLE_COUNT.test(line) && /^[^\s\d]/.test(line)));
    return areCounted && lines.some((line) => /\S;[^\s\d]/.test(line)) && !/^[({]/.test(lines[0]) && 'fitting';
  },
  measure: STACKS,
  read: async (text) => (await import('../read/tools/folded.ts')).readFolded(text),
};
