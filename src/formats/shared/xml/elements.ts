import { parseXml, XmlElement, XmlText } from '@rgrove/parse-xml';
import { messageOf } from '../../../core/errors.ts';
import { gap, type Notice } from '../../../core/gaps.ts';
import { checkInputSize, checkNodeCount, LIMITS } from '../../../core/limits.ts';
import { shortened } from '../../../core/text.ts';
import { offsetOf, parserError } from '../parser-error.ts';
import { skip, skipSpace } from '../scan.ts';
import { entitiesOf } from './entities.ts';

const DECLARATION = /<\?xml[^>]*>/y;

const WRAPPER = '_roots';

/** `shift` turns an offset of the parser into one of the text. */
export function parseElements(text: string): { elements: XmlElement[]; shift: number; notices: Notice[] } {
  let tags = 0;
  // A tag takes at least three characters, so a shorter text cannot have too many.
  if (text.length > 3 * LIMITS.nodes) for (const _ of text.matchAll(/<[^/!?]/g)) checkNodeCount(++tags);

  // XML allows nothing before its declaration, and only one root; pasted text often has more.
  let shift = skipSpace(text, 0);
  let xml = text.slice(shift);
  const faultOffset = (error: unknown) => shift + unitsIn(xml, offsetOf(error));
  try {
    try {
      return { ...parseDocument(xml), shift };
    } catch (error) {
      if (!messageOf(error).startsWith('Extra content') || text[faultOffset(error)] !== '<') throw error;
      const start = skip(DECLARATION, text, shift);
      shift = start - `<${WRAPPER}>`.length;
      xml = `<${WRAPPER}>${text.slice(start)}</${WRAPPER}>`;
      const { elements, notices } = parseDocument(xml);
      if (ownText(elements[0]))
        notices.push(gap('unread', `Text between the roots is left out: "${shortened(ownText(elements[0]))}".`));
      return { elements: elements[0].children.filter((child) => child instanceof XmlElement), shift, notices };
    }
  } catch (error) {
    const stray = messageOf(error).startsWith(`Missing end tag for element ${WRAPPER} `);
    throw parserError(stray ? new Error('This end tag closes nothing') : error, text, faultOffset(error));
  }
}

/** The parser's errors count code points, and offsets count UTF-16 units. */
function unitsIn(text: string, codePoints: number): number {
  let units = 0;
  for (let left = codePoints; left > 0; left--) units += (text.codePointAt(units) ?? 0) > 0xffff ? 2 : 1;
  return units;
}

function parseDocument(xml: string): { elements: XmlElement[]; notices: Notice[] } {
  const replacementOf = entitiesOf(xml);
  const unknown = new Set<string>();
  let size = xml.length;
  const { root } = parseXml(xml, {
    includeOffsets: true,
    resolveUndefinedEntity(entity) {
      const replacement = replacementOf(entity);
      if (replacement.includes('&')) unknown.add(entity);
      size += replacement.length;
      checkInputSize(size);
      return replacement;
    },
  });
  const notices =
    unknown.size > 0 ? [gap('unread', `Entities not expanded in full: ${shortened([...unknown].join(' '), 60)}`)] : [];
  return { elements: root ? [root] : [], notices };
}

/** The text directly inside an element. The library's own getter recurses. */
export function ownText(element: XmlElement): string {
  return element.children
    .map((child) => (child instanceof XmlText ? child.text : ''))
    .join('')
    .trim();
}

export function elementsIn(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

export const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);
