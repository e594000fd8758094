import type { Inspection } from '../engine/inspect.ts';
import { html, setAttributes, setChildren } from './elements.ts';
import { lastResultOf } from './last-result.ts';

export function descriptionList(rows: readonly (readonly [name: string, text: string])[]): HTMLElement {
  // Callers without types give numbers, too.
  const pairs = rows.map(([name, text]) =>
    html('div', {}, html('dt', {}, `${name}`), ' ', html('dd', {}, `${text ?? ''}`)),
  );
  const list = html('dl');
  for (const pair of pairs) list.append(pair);
  return list;
}

export function errorLine(text: string): HTMLElement {
  return html('p', { class: 'espalier-error', role: 'alert' }, text);
}

/** What an inspector shows of a click. */
export function report({ title, text, error, rows = [] }: Inspection): HTMLElement {
  return html(
    'div',
    { class: 'espalier-report' },
    html('p', { class: 'espalier-report-title' }, `${title}`),
    text !== undefined && html('p', { class: 'espalier-report-text' }, `${text}`),
    error !== undefined && errorLine(`${error}`),
    rows.length > 0 && descriptionList(rows),
  );
}

/** The panel under an embedded canvas, which shows the result of a click. */
export class Inspector {
  // It scrolls, so the keyboard must reach it.
  readonly element: HTMLElement = html('section', { class: 'espalier-inspector', 'aria-live': 'polite', tabindex: 0 });
  readonly #invitation = document.createTextNode('Click a node to inspect it.');
  readonly #reportOf = lastResultOf(report);

  show(label: string, inspection: Inspection | undefined): void {
    setAttributes(this.element, { 'aria-label': label });
    setChildren(this.element, [inspection ? this.#reportOf(inspection) : this.#invitation]);
  }
}
