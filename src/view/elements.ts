type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** `undefined` removes an attribute. One that would not change is left alone, which spares the browser a layout. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function addElement<Name extends keyof SVGElementTagNameMap>(
  parent: Element,
  name: Name,
  attributes: Attributes = {},
): SVGElementTagNameMap[Name] {
  const element = parent.ownerDocument.createElementNS('http://www.w3.org/2000/svg', name);
  setAttributes(element, attributes);
  return parent.appendChild(element);
}

/** A child that is `undefined` or `false` is left out, and a string is text, never markup. */
export type Child = Node | string | undefined | false;

export function html<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  setAttributes(element, attributes);
  setChildren(element, children);
  return element;
}

/** Children that stay are not taken out on the way, so that they keep the focus. */
export function setChildren(parent: Element, children: readonly Child[]): void {
  const wanted = children.flatMap((child) =>
    typeof child === 'string' ? document.createTextNode(child) : child || [],
  );
  const staying = new Set(wanted);
  for (const child of [...parent.childNodes]) if (!staying.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of wanted) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const element = html('button', { type: 'button', ...attributes }, ...children);
  // `aria-disabled` keeps the focus on a button that has just done its last possible step.
  element.addEventListener('click', () => element.getAttribute('aria-disabled') === 'true' || onClick());
  return element;
}

/** Whether a key goes to a text field, and so is no command. */
export function isTyping(event: Event): boolean {
  return event
    .composedPath()
    .some(
      (target) =>
        target instanceof Element &&
        target.matches('textarea, select, input[type="text"], input[type="number"], [contenteditable]'),
    );
}

/** Whether an event is meant for a button, a link or a field that a caller has drawn in a node. */
export function isOnControl({ target }: Event): boolean {
  const control = (target as Element).closest?.(
    'a[href], button, input, label, select, summary, textarea, [contenteditable], [role="button"]',
  );
  return !!control?.closest('.espalier-content');
}

/** A part of the page on the plain DOM, which is given all its options at each change. */
export interface Widget<Options> {
  update(options: Options): void;
  /** Empties the element, and stops every listener and timer. */
  destroy(): void;
}
