import { XmlElement } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { textsOf } from '../shared/packed/texts.testkit.ts';
import { ownText, parseElements } from '../shared/xml/elements.ts';
import { Part } from './markup.ts';
import { scanXml } from './scan.ts';

const fromLibrary = (element) => ({
  name: element.name,
  attributes: Object.entries(element.attributes),
  text: ownText(element),
  inside: element.children.filter((child) => child instanceof XmlElement).map(fromLibrary),
});

function fromMarkup(markup, element) {
  const nameOf = (node) => markup.names.all[markup.nameOf(node)];
  const attributes = markup.table.childrenOf(element).filter((node) => markup.partOf(node) === Part.attribute);
  return {
    name: nameOf(element),
    attributes: attributes.map((node) => [nameOf(node), markup.textOf(node)]),
    text: markup.textOf(element),
    inside: markup.elementsIn(element).map((child) => fromMarkup(markup, child)),
  };
}

function parsed(text) {
  try {
    return parseElements(text);
  } catch {
    return undefined;
  }
}

test('the scanner finds what the library does, and is sure only of text that the library takes with no notice', () => {
  const counts = { sure: 0, doubtful: 0, refused: 0 };
  for (const text of textsOf('xml', 8_000)) {
    const [{ markup, isSure }, library] = [scanXml(text), parsed(text)];
    if (isSure) expect(library?.notices, text).toEqual([]);
    if (library)
      expect(
        markup.elementsIn(-1).map((root) => fromMarkup(markup, root)),
        text,
      ).toEqual(library.elements.map(fromLibrary));
    counts[isSure ? 'sure' : library ? 'doubtful' : 'refused'] += 1;
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(5);
});
