import type { PlainNode } from '../core/trees/plain.ts';
import { INPUT_FORMATS, readTree } from '../formats/readers.ts';
import { plainWrapper } from './plain.ts';
import type { TreeType } from './protocol.ts';

const JSON_SAMPLE = `{"name": "Solar System", "children": [
  {"name": "Earth", "radius_km": 6371, "children": [{"name": "Moon"}]},
  {"name": "Mars", "radius_km": 3390, "children": [{"name": "Phobos"}, {"name": "Deimos"}]},
  {"name": "Jupiter", "radius_km": 69911, "children": [{"name": "Io"}, {"name": "Europa"}]}
]}`;

const OUTLINE_SAMPLE = `Instruments
  Strings
    Violin
    Cello
  Wind
    Woodwind
      Flute
      Oboe
    Brass
  Percussion`;

const TABLE_SAMPLE = `id,name,parent,role
1,Amara,,Director
2,Bo,1,Engineering
3,Chidi,1,Design
4,Dana,2,Compilers
5,Emil,2,Testing
6,Farah,3,Typography`;

/** Reads a tree in any of the input formats. */
export const anyWrapper: TreeType<PlainNode> = {
  ...plainWrapper,
  placeholder: 'Paste an array, JSON, YAML, XML, a table, an outline, paths, Newick or code',
  samples: [
    { title: 'Level order', input: '[3,9,20,null,null,15,7]' },
    { title: 'JSON', input: JSON_SAMPLE },
    { title: 'Outline', input: OUTLINE_SAMPLE },
    { title: 'Table', input: TABLE_SAMPLE },
    { title: 'Sentence', input: '(S (NP (Det the) (N gardener)) (VP (V trained) (NP (Det a) (N pear))))' },
    { title: 'JavaScript', input: 'const area = (r) => Math.PI * r ** 2;' },
  ],
  settings: [
    {
      name: 'from',
      title: 'Format',
      default: 'auto',
      choices: [{ value: 'auto', title: 'Detect' }, ...INPUT_FORMATS.map(({ id, title }) => ({ value: id, title }))],
    },
  ],

  async read(text, { settings }) {
    const { roots, notices, format, alternative } = await readTree(text, settings.from);
    const isVoid = roots.length === 0 && !notices?.length && /[\p{L}\d]/u.test(text);
    return {
      roots: () => roots,
      notices: isVoid ? ['In this format, the text holds no nodes'] : notices,
      format: format?.title,
      language: format?.id,
      alternative: alternative && {
        title: `Read as ${alternative.title} instead`,
        setting: 'from',
        value: alternative.id,
      },
    };
  },
};
