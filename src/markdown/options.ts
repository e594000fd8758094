export interface MarkdownOptions {
  /** A fence that has `ops` becomes an `<espalier-tree>`, whose script the site must then load. */
  readonly interactive?: boolean;
  /** `transparent`, `dark`, or any CSS colour. Default: white. */
  readonly background?: string;
  /** Whether pictures are drawn for a light or a dark page. Default: whichever suits the background. */
  readonly theme?: 'light' | 'dark';
  /** The paths of plug-ins, as `--plugin` takes them. */
  readonly plugins?: readonly string[];
}

/** The language that marks a fence as ours. */
export const LANGUAGE = 'espalier';

export interface Fence {
  /** What follows the language on the fence's first line. */
  readonly info: string;
  readonly body: string;
  /** The line of its file on which the fence opens, from 1. */
  readonly line: number;
}

interface Fault {
  readonly error: string;
  readonly line: number;
}

export type Rendered = { readonly html: string } | Fault;

export function faultText({ error, line }: Fault, file: string | undefined): string {
  return `${LANGUAGE}: ${file ? `${file}, ` : ''}line ${line}: ${error}`;
}
