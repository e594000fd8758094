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
