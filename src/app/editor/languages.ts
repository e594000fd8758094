import { foldService, StreamLanguage } from '@codemirror/language';
import type { Extension } from '@codemirror/state';

const GRAMMARS: Readonly<Record<string, () => Promise<Extension>>> = {
  json: async () => (await import('@codemirror/lang-json')).json(),
  yaml: async () => (await import('@codemirror/lang-yaml')).yaml(),
  xml: async () => (await import('@codemirror/lang-xml')).xml({ autoCloseTags: false }),
  javascript: async () => (await import('@codemirror/lang-javascript')).javascript({ jsx: true, typescript: true }),
  python: async () => (await import('@codemirror/lang-python')).python(),
};

/** Lines searched for the end of a fold. */
const LONGEST_FOLD = 5_000;

/** Marks and bullets count as indentation, as in the output of `tree`. A heading is outside all of it. */
function levelOf(line: string): number {
  const heading = /^#+(?= )/.exec(line)?.[0].length;
  return heading ? heading - 7 : (/^[\s│├└─|`+\\]*/.exec(line)?.[0].length ?? 0);
}

/** For the formats with no grammar of their own: strings, numbers and brackets, folded by indentation. */
export const PLAIN: Extension = [
  StreamLanguage.define<null>({
    token(stream) {
      if (stream.match(/^"(?:\\.|[^"\\])*"/)) return 'string';
      if (stream.match(/^-?\d+(?:\.\d+)?(?:e-?\d+)?(?![\p{L}_])/iu)) return 'number';
      if (stream.match(/^[\p{L}_][\p{L}\d_-]*/u)) return null;
      return /[()[\]{},;:/|│├└─#]/.test(stream.next() ?? '') ? 'punctuation' : null;
    },
  }),
  foldService.of(({ doc }, start, end) => {
    const first = doc.lineAt(start);
    if (!/\S/.test(first.text)) return null;
    let to = end;
    for (let at = first.number + 1; at <= Math.min(doc.lines, first.number + LONGEST_FOLD); at++) {
      const line = doc.line(at);
      if (!/\S/.test(line.text)) continue;
      if (levelOf(line.text) <= levelOf(first.text)) break;
      to = line.to;
    }
    return to > end ? { from: end, to } : null;
  }),
];

/** Text that has not been read yet goes by its first character. */
export function grammarName(language: string | undefined, text: string): string | undefined {
  if (language && Object.hasOwn(GRAMMARS, language)) return language;
  const first = /\S/.exec(text)?.[0];
  return first === '{' ? 'json' : first === '<' ? 'xml' : undefined;
}

export async function loadGrammar(name: string | undefined): Promise<Extension> {
  return name === undefined ? PLAIN : GRAMMARS[name]().catch(() => PLAIN);
}
