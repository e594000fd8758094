import type { NodeColor } from '../../../core/trees/plain.ts';
import { FILLS } from './fills.ts';
import type { Vertex } from './graph.ts';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

/** `name` is what stands between `&` and `;` in HTML. */
export function entity(name: string, found: string): string {
  if (name[0] !== '#') return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : found;
  const code = Number(name.replace(/^#x/i, '0x').replace('#', ''));
  return code <= 0x10ffff ? String.fromCodePoint(code).replace('\u00a0', ' ') : found;
}

export function withoutTags(html: string): string {
  return html
    .replace(/<br\b[^<>]*>|<\/tr>/gi, '\n')
    .replace(/<\/td>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '');
}

/** Our own exports put a badge on a last line, in brackets. */
export function setLabel({ look }: Vertex, text: string): void {
  const badge = /\n\(([^\s()]{1,12})\)$/.exec(text);
  look.label = badge ? text.slice(0, badge.index) : text;
  look.badge = badge?.[1];
}

export function colorNamed(name: string = ''): NodeColor | undefined {
  return (Object.keys(FILLS) as NodeColor[]).find((color) => [color, FILLS[color]].includes(name.toLowerCase()));
}
