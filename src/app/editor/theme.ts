import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const tint = (colour: string, share: number): string => `color-mix(in srgb, var(${colour}) ${share}%, transparent)`;

/** In the page's own tokens, which reach into the shadow root and follow light and dark. */
export const THEME: Extension = [
  EditorView.theme({
    '&': { height: '100%', fontSize: '13px', color: 'var(--es-ink)' },
    '&.cm-focused': { outline: '2px solid var(--es-accent)', outlineOffset: '-2px' },
    '.cm-scroller': { fontFamily: 'var(--es-mono)', lineHeight: '1.5', scrollbarWidth: 'thin' },
    '.cm-content': { caretColor: 'var(--es-ink)', padding: '8px 0 40px' },
    // CodeMirror finds a place in a very long line by counting characters, which holds only if every row is full.
    '.cm-content.cm-lineWrapping': { lineBreak: 'anywhere' },
    '.cm-gutters': { background: 'var(--es-surface)', color: 'var(--es-muted)', border: 'none' },
    '.cm-foldPlaceholder': { background: 'var(--es-accent-soft)', color: 'var(--es-accent)', border: 'none' },
    '.line-ran': { background: tint('--es-ink', 7) },
    '.line-next': { background: tint('--es-accent', 18) },
    '.line-faulty': { background: tint('--es-danger', 18) },
    '.cm-lineNumbers .cm-gutterElement': { position: 'relative', paddingLeft: '17px' },
    '.cm-lineNumbers .cm-gutterElement::before': { position: 'absolute', left: '4px', fontWeight: 'bold' },
    '.cm-lineNumbers .line-ran::before': { content: '"✓"' },
    '.cm-lineNumbers .line-next::before': { content: '"→"', color: 'var(--es-accent)' },
    '.cm-lineNumbers .line-faulty::before': { content: '"✕"', color: 'var(--es-danger)' },
    mark: { color: 'inherit', background: 'none' },
    'mark.node, mark.left-out': { background: tint('--es-accent', 16), boxShadow: '0 1px var(--es-accent)' },
    'mark.error': { background: tint('--es-danger', 22), boxShadow: '0 2px var(--es-danger)' },
    'mark.doubt': { textDecoration: 'underline wavy var(--es-danger)', background: tint('--es-danger', 10) },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.string, tags.attributeValue], color: 'var(--es-accent)' },
      { tag: [tags.number, tags.bool, tags.null], color: 'light-dark(#8a4b08, #e8b471)' },
      { tag: [tags.keyword, tags.tagName], color: 'light-dark(#31549c, #9db9f2)' },
      { tag: [tags.punctuation, tags.meta], color: 'var(--es-muted)' },
      { tag: tags.comment, color: 'var(--es-muted)', fontStyle: 'italic' },
    ]),
  ),
];
