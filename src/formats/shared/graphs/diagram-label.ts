import type { NodeColor } from '../../../core/trees/plain.ts';
import { entityNamed } from '../entities.ts';
import { FILLS } from './fills.ts';
import type { Vertex } from './graph.ts';

/** Only the tags that a label is styled with count, so that `List<String>` keeps its type. */
const TAG =
  /<\/?(?:a|b|big|center|code|del|div|em|font|h[1-6r]|i|img|ins|kbd|li|mark|o|ol|p|pre|s|small|span|strike|strong|su[bp]|table|tbody|t[dhr]|thead|tt|u|ul|vr)(?:\s[^<>]*)?\/?>/gi;

/** `name` is what stands between `&` and `;` in HTML. An unknown one stays as it was `found`. */
export function entity(name: string, found: string): string {
  return entityNamed(name)?.replace('\u00a0', ' ') ?? found;
}

export function withoutTags(html: string): string {
  return html
    .replace(/<br\b[^<>]*>|<\/tr>/gi, '\n')
    .replace(/<\/td>/gi, ' ')
    .replace(TAG, (tag) => (/^<[A-Z]>$/.test(tag) && !html.includes(`</${tag.slice(1)}`) ? tag : ''));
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
