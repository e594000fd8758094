import type { PlainNode } from '../../core/trees/plain.ts';

/** What the box of a node reads. */
export function captionOf({ label, value }: PlainNode): string {
  return value === undefined ? label : `${label}=${value}`;
}

/** The caption and the badge, line by line. Control characters have no glyph, so their symbols stand in. */
export function captionLines(node: PlainNode): string[] {
  return (node.badge ? `${captionOf(node)}\n(${node.badge})` : captionOf(node)).split(/\r\n?|\n/).map(printableLine);
}

export function printableLine(line: string): string {
  return line.replace(/\p{Cc}/gu, symbolOf);
}

function symbolOf(control: string): string {
  if (control === '\t') return ' ';
  return control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd';
}
