/** A pasted table may have spaces for its tabs. */
export function conlluCells(line: string): string[] {
  return line.trim().split(line.includes('\t') ? '\t' : / +/);
}
