import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';
import type { Plugin } from 'vite';

// Makes the manual from the README and all that it links to. Its files lie as they do in the repository, so a link
// changes only in its ending. A linked file that is not Markdown, such as an example, becomes a page that shows it.

const FOLDER = 'manual';
const FRONT = 'README.md';
const STYLES = 'manual.css';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

interface Page {
  readonly source: string;
  readonly title: string;
  readonly body: string;
  readonly sections: readonly { readonly id: string; readonly title: string }[];
  /** The files that it links to or shows, by their paths in the repository. */
  readonly links: readonly string[];
}

const markdown = new MarkdownIt();
const { escapeHtml } = markdown.utils;
// What is too wide for a phone scrolls by itself, and so must be within the keyboard's reach.
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => '</table></div>';

const isPicture = (source: string): boolean => TYPES[posix.extname(source)]?.startsWith('image/');

function fileOf(source: string): string {
  if (source === FRONT) return 'index.html';
  return isPicture(source) ? source : `${source.replace(/\.md$/, '')}.html`;
}

function linkFrom(source: string, file: string): string {
  return posix.relative(posix.dirname(source), file);
}

/** As GitHub makes it, so that one link serves there and here. */
function anchorOf(heading: string, taken: Set<string>): string {
  const plain = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  let anchor = plain;
  for (let repeat = 1; taken.has(anchor); repeat++) anchor = `${plain}-${repeat}`;
  taken.add(anchor);
  return anchor;
}

function pageOf(source: string): Page {
  const text = readFileSync(source, 'utf8');
  const tokens = markdown.parse(source.endsWith('.md') ? text : `# ${source}\n\n~~~~~~\n${text}~~~~~~`, {});
  const anchors = new Set<string>();
  const headings = tokens.flatMap((token, at) => {
    if (token.type !== 'heading_open') return [];
    const title = (tokens[at + 1].children ?? []).map(({ content }) => content).join('');
    const id = anchorOf(title, anchors);
    token.attrSet('id', id);
    return { id, title, tag: token.tag };
  });
  const links = tokens
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => {
      const attribute = token.type === 'image' ? 'src' : 'href';
      const [, path, anchor] = /^([^#:]+)(#.*|)$/.exec(String(token.attrGet(attribute) ?? '')) ?? [];
      if (!path) return [];
      const target = posix.join(posix.dirname(source), path);
      token.attrSet(attribute, linkFrom(source, fileOf(target)) + anchor);
      return target;
    });
  return {
    source,
    title: headings[0]?.title ?? source,
    body: markdown.renderer.render(tokens, markdown.options, {}).replaceAll('<pre>', '<pre tabindex="0">'),
    sections: headings.filter(({ tag }) => tag === 'h2'),
    links,
  };
}

function htmlOf({ source, title, body, sections }: Page, chapters: readonly Page[]): string {
  const item = (href: string, text: string): string => `<li><a href="${href}">${escapeHtml(text)}</a></li>`;
  const contents = chapters.map((chapter) =>
    chapter.source === source
      ? `<li><a href="#" aria-current="page">${escapeHtml(title)}</a>
<ul>${sections.map((section) => item(`#${section.id}`, section.title)).join('')}</ul></li>`
      : item(linkFrom(source, fileOf(chapter.source)), chapter.title),
  );
  const top = '../'.repeat(source.split('/').length);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${source === FRONT ? '' : `${escapeHtml(title)} · `}Espalier manual</title>
<link rel="icon" href="${top}icon.svg">
<link rel="stylesheet" href="${linkFrom(source, STYLES)}">
<body class="espalier">
<header>
<a class="name" href="${linkFrom(source, fileOf(FRONT))}"><img src="${top}icon.svg" alt="" width="26" height="26">Manual</a>
<a class="to-contents" href="#all-pages">Contents</a>
<a href="${top}">Open Espalier</a>
</header>
<main>
${body}</main>
<nav id="all-pages" aria-label="Contents"><ul>${contents.join('\n')}</ul></nav>
</html>
`;
}

function manualFiles(): Map<string, string | Buffer> {
  const styles = ['src/view/theme.css', `scripts/${STYLES}`].map((path) => readFileSync(path, 'utf8')).join('\n');
  const files = new Map<string, string | Buffer>([[STYLES, styles]]);
  const pages: Page[] = [];
  const sources = new Set([FRONT]);
  for (const source of sources) {
    // A dead link is for the tests to find. It is no reason to have no page.
    if (!existsSync(source)) continue;
    if (isPicture(source)) {
      files.set(source, readFileSync(source));
      continue;
    }
    const page = pageOf(source);
    pages.push(page);
    for (const link of page.links) sources.add(link);
  }
  // The README's table comes after any mention of a page in its text, and gives the order.
  const placeOf = ({ source }: Page): number => pages[0].links.lastIndexOf(source);
  const chapters = pages.filter(({ source }) => source.endsWith('.md')).sort((a, b) => placeOf(a) - placeOf(b));
  for (const page of pages) files.set(fileOf(page.source), htmlOf(page, chapters));
  return files;
}

export const manual: Plugin = {
  name: 'manual',
  generateBundle() {
    for (const [name, source] of manualFiles()) this.emitFile({ type: 'asset', fileName: `${FOLDER}/${name}`, source });
  },
  configureServer({ middlewares }) {
    middlewares.use(`/${FOLDER}/`, ({ url = '' }, response, next) => {
      const name = url.split('?')[0].slice(1) || fileOf(FRONT);
      const content = manualFiles().get(name);
      if (content === undefined) return next();
      response.setHeader('Content-Type', TYPES[posix.extname(name)]).end(content);
    });
  },
};
