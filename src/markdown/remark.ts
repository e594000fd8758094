import { parseXml, XmlElement, type XmlNode, XmlText } from '@rgrove/parse-xml';
import { renderFence } from './fence.ts';
import { faultText, LANGUAGE, type MarkdownOptions } from './options.ts';

export type { MarkdownOptions };

// These are the few parts of remark's tree and file that are used, so that the types suit any version of it.

interface MarkdownNode {
  readonly type: string;
  readonly lang?: string | null;
  readonly meta?: string | null;
  readonly value?: string;
  readonly position?: { readonly start: { readonly line: number } };
  readonly children?: readonly MarkdownNode[];
  readonly data?: object;
}

interface File {
  readonly path?: string;
  fail(reason: string, place: { line: number; column: number }, origin: string): never;
}

/** A plug-in for remark, which draws each `espalier` fence. A bad one fails the file at its line. */
export default function espalier(options: MarkdownOptions = {}): (root: MarkdownNode, file: File) => Promise<void> {
  return async (root, file) => {
    const waiting = [root];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      for (const child of node.children?.toReversed() ?? []) waiting.push(child);
      if (node.type !== 'code' || node.lang !== LANGUAGE) continue;
      const fence = { info: node.meta ?? '', body: `${node.value}\n`, line: node.position?.start.line ?? 1 };
      const rendered = await renderFence(fence, options);
      if ('error' in rendered)
        return file.fail(faultText(rendered, file.path), { line: rendered.line, column: 1 }, LANGUAGE);
      // Written back as Markdown, it is raw HTML. On the way to HTML it is elements, which need no permission for raw text.
      const figure = `<figure class="espalier-figure">${rendered.html}</figure>`;
      const hChildren = parseXml(figure).root?.children.flatMap(htmlNodeOf);
      const data = { hName: 'figure', hProperties: { className: ['espalier-figure'] }, hChildren };
      for (const part of ['lang', 'meta', 'value']) Reflect.deleteProperty(node, part);
      Object.assign(node, { type: 'paragraph', children: [{ type: 'html', value: figure }], data });
    }
  };
}

// Node gives this export to `require`.
export { espalier as 'module.exports' };

/** It recurses over our own markup, which is a few elements deep. */
function htmlNodeOf(node: XmlNode): object | [] {
  if (node instanceof XmlText) return { type: 'text', value: node.text };
  if (!(node instanceof XmlElement)) return [];
  return {
    type: 'element',
    tagName: node.name,
    properties: { ...node.attributes },
    children: node.children.flatMap(htmlNodeOf),
  };
}
