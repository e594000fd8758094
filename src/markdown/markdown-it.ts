import { createSyncFn } from 'synckit';
import { messageOf } from '../core/errors.ts';
import { inLibrary } from './library.ts';
import { type Fence, faultText, LANGUAGE, type MarkdownOptions, type Rendered } from './options.ts';

export type { MarkdownOptions };

// These are the few parts of markdown-it that are used, so that the types suit any version of it.

interface Token {
  readonly info: string;
  readonly content: string;
  readonly map: readonly number[] | null;
}

/** Where site generators put the name of the file. */
interface Environment {
  readonly path?: string;
  readonly filePath?: string;
  readonly page?: { readonly inputPath?: string };
}

type Rule = (tokens: Token[], index: number, options: unknown, environment?: Environment, self?: unknown) => string;

/** A plug-in for markdown-it, which draws each `espalier` fence. It throws for a bad one, and names its line. */
export default function espalier(
  markdown: { readonly renderer: { readonly rules: object } },
  options: MarkdownOptions = {},
): void {
  const rules = markdown.renderer.rules as { fence: Rule };
  const usual = rules.fence;
  rules.fence = (tokens, index, ...rest) => {
    const { info, content, map } = tokens[index];
    const [language] = info.trim().split(/\s/);
    if (language !== LANGUAGE) return usual(tokens, index, ...rest);
    const fence = { info: info.trim().slice(LANGUAGE.length), body: content, line: (map?.[0] ?? 0) + 1 };
    const rendered = renderFenceNow(fence, options);
    if ('html' in rendered) return `<figure class="espalier-figure">${rendered.html}</figure>\n`;
    const [, environment] = rest;
    const file = environment?.path ?? environment?.filePath ?? environment?.page?.inputPath;
    throw Object.assign(new Error(faultText(rendered, file)), { line: rendered.line });
  };
}

// Node gives this export to `require`, so that a CommonJS configuration gets the plug-in itself.
export { espalier as 'module.exports' };

/** markdown-it cannot wait for a promise, but types and formats are loaded late. So another thread draws the fence. */
function renderFenceNow(fence: Fence, options: MarkdownOptions): Rendered {
  try {
    return createSyncFn(inLibrary('fence-worker.js'), { timeout: 120_000 })(fence, options) as Rendered;
  } catch (error) {
    return { line: fence.line, error: `The tree was not drawn: ${messageOf(error)}` };
  }
}
