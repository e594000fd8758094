import type { Inspection } from '../engine/inspect.ts';
import { html } from './elements.ts';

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
