import { colorNamed, entity, setLabel, withoutTags } from '../shared/graphs/diagram-label.ts';
import type { Vertex } from '../shared/graphs/graph.ts';
import { addDetail } from '../shared/nodes.ts';
import type { Attributes, Token } from './scanner.ts';

/** A label as Graphviz draws it. `names` holds what escapes such as `\N` stand for, by their letters. */
export function textOf({ kind, text }: Pick<Token, 'kind' | 'text'>, names: Readonly<Record<string, string>>): string {
  const plain =
    kind === 'html'
      ? withoutTags(text.replace(/\s+/g, ' ')).trim()
      : text
          .replace(/\\(.)/gs, (found, sign) => names[sign] ?? found)
          .replace(/\\(.)/gs, (_, sign) => (/[nlr]/.test(sign) ? '\n' : sign));
  return plain.replace(/&(#?\w+);/g, (found, name) => entity(name, found));
}

/** Gives a vertex the look that its attributes ask for. With no label, its id is read as one. */
export function dress(vertex: Vertex, { label, ...others }: Attributes, graphName: string): void {
  const names = { N: vertex.id, G: graphName };
  const { shape, style, fillcolor, color } = others;
  vertex.isSlot = style?.text.includes('invis');
  if (label) {
    // A record is fields between bars, each perhaps with a port.
    const isRecord = /record/i.test(shape?.text ?? '') && label.kind !== 'html';
    const fields = isRecord ? label.text.replace(/(?<!\\)(?:<[^<>]*>|[{}])/g, '').split(/(?<!\\)\|/) : [];
    const text = isRecord
      ? fields
          .map((field) => field.trim())
          .filter(Boolean)
          .join(' | ')
      : label.text;
    setLabel(vertex, textOf({ ...label, text }, names).replace(/(?<=.)\n$/, ''));
    vertex.look.range = { start: label.start, end: label.end };
  } else vertex.look.label = textOf({ kind: 'string', text: '\\N' }, names);
  if (vertex.look.label !== vertex.id) addDetail(vertex.look, 'ID', vertex.id);
  vertex.look.color = style?.text.includes('filled') ? colorNamed((fillcolor ?? color)?.text) : undefined;
  for (const [name, { text }] of Object.entries(others)) addDetail(vertex.look, name, text);
}
