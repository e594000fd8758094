import { InputError, type Place } from './errors.ts';

/** Columns count code points, so an emoji is one column. */
export function placeAt(text: string, start: number, end: number = start + 1): Place {
  let line = 1;
  let column = 1;
  for (let at = 0; at < start && at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) {
      line += 1;
      column = 1;
    } else if (code < 0xdc00 || code > 0xdfff) {
      column += 1;
    }
  }
  return { start, end, line, column };
}

/** An error that reads "`cause` (line 2, column 5)". */
export function errorAt(cause: string, text: string, start: number, end?: number): InputError {
  const place = placeAt(text, start, end);
  return new InputError(`${cause} (line ${place.line}, column ${place.column})`, place);
}
