/** 1234567 as "1,234,567", whatever the locale. */
export function withCommas(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 key", "2,000 keys". */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${withCommas(count)} ${count === 1 ? one : many}`;
}

/** Cuts text for a message, never inside a surrogate pair. */
export function shortened(text: string, most: number = 40): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Where a line stands in a text, counting from 1. One past the last is the end of the text. */
export function lineRange(text: string, line: number): { start: number; end: number } {
  let start = 0;
  for (let at = 1; at < line && start < text.length; at++) start = text.indexOf('\n', start) + 1 || text.length;
  const end = text.indexOf('\n', start);
  return { start, end: end < 0 ? text.length : end };
}
