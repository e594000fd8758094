export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Three significant digits, or a dash for a figure that was not measured. */
export function figure(value: number | undefined): string {
  return value !== undefined && Number.isFinite(value)
    ? value.toLocaleString('en-US', { maximumSignificantDigits: 3 })
    : '–';
}

export function printTable(title: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

export function verdictOf(isMet: boolean): string {
  return isMet ? 'met' : '**missed**';
}

/** A row of the table of targets. */
export function target(
  name: string,
  value: number,
  bound: 'at least' | 'at most',
  limit: number,
  unit: string = '×',
): string[] {
  return [
    name,
    `${bound} ${figure(limit)}${unit}`,
    figure(value) + unit,
    verdictOf(bound === 'at least' ? value >= limit : value <= limit),
  ];
}
