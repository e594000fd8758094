import type { Exported } from '../../engine/export.ts';

/** The style sheets give these, and a file has to carry them itself. */
const PROPERTIES = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'font-family', 'font-size', 'font-weight'];
const ONLY_FOR_THE_PAGE = /^(?:aria-|data-|class$|id$|role$|style$|tabindex$)/;

/** The canvas as it now looks, as an SVG document. */
export function snapshotOf(canvas: SVGSVGElement): Required<Pick<Exported, 'text' | 'extension' | 'size'>> {
  const size = { width: canvas.clientWidth, height: canvas.clientHeight };
  const copy = canvas.cloneNode(true) as SVGSVGElement;
  const originals = [canvas, ...canvas.querySelectorAll('*')];
  for (const [at, element] of [copy, ...copy.querySelectorAll('*')].entries()) {
    for (const name of element.getAttributeNames()) if (ONLY_FOR_THE_PAGE.test(name)) element.removeAttribute(name);
    const style = getComputedStyle(originals[at]);
    for (const property of PROPERTIES) element.setAttribute(property, inRgb(style.getPropertyValue(property)));
  }
  const paper = document.createElementNS(copy.namespaceURI, 'rect');
  const sheet = canvas.hasAttribute('data-book') ? canvas : (canvas.parentElement as Element);
  const fill = inRgb(getComputedStyle(sheet).backgroundColor);
  for (const [name, value] of Object.entries({ ...size, fill })) paper.setAttribute(name, String(value));
  for (const [name, value] of Object.entries(size)) copy.setAttribute(name, String(value));
  copy.prepend(paper);
  return { text: `${new XMLSerializer().serializeToString(copy)}\n`, extension: 'svg', size };
}

/** A mixed colour is computed as `color(srgb …)`, which few programs but browsers read. */
function inRgb(value: string): string {
  return value.replace(/^color\(srgb ([^/)]*)\)$/, (_, parts: string) => {
    return `rgb(${parts.split(' ').map((part) => Math.round(255 * Number(part)))})`;
  });
}
