import { isSpace } from '../shared/scan.ts';

const [QUOTE, LINE_END] = [34, 10];

/** Finds the cells of one row at a time, without their quotes. */
export class Cells {
  readonly text: string;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  count = 0;
  /** Where the row in hand ends, before its line end. */
  end = 0;
  readonly #stop: number;

  constructor(text: string, delimiter: string) {
    this.text = text;
    this.#stop = delimiter.charCodeAt(0);
  }

  /** Returns false for a row with padding, or with a quote that does not enclose a cell. */
  readRow(from: number): boolean {
    const { text, starts, ends } = this;
    const stop = this.#stop;
    this.count = 0;
    for (let at = from; ; at++) {
      const isQuoted = text.charCodeAt(at) === QUOTE;
      const start = isQuoted ? at + 1 : at;
      let end = start;
      if (isQuoted) {
        end = text.indexOf('"', start);
        while (end >= 0 && text.charCodeAt(end + 1) === QUOTE) end = text.indexOf('"', end + 2);
        if (end < 0) return false;
      } else {
        for (; end < text.length; end++) {
          const code = text.charCodeAt(end);
          if (code === stop || code === LINE_END) break;
          if (code === QUOTE) return false;
        }
      }
      if (end > start && (isSpace(text.charCodeAt(start)) || isSpace(text.charCodeAt(end - 1)))) return false;
      starts[this.count] = start;
      ends[this.count++] = end;
      at = isQuoted ? end + 1 : end;
      this.end = at;
      if (at === text.length || text.charCodeAt(at) === LINE_END) return true;
      if (text.charCodeAt(at) !== stop) return false;
    }
  }

  textOf(start: number, end: number): string {
    return this.text.slice(start, end).replaceAll('""', '"');
  }

  all(): string[] {
    return this.starts.slice(0, this.count).map((start, at) => this.textOf(start, this.ends[at]));
  }
}
