// Patterns for `InputFormat.ignores` that several formats share. The group `kept` steps over a string.

/** The comments of JavaScript, and of the languages that took theirs from C. */
export const SLASH_COMMENTS = /(?<kept>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|\/\/.*|\/\*[\s\S]*?\*\//g;

/** The comments in a printed literal, the name that it is assigned to, and the prompt before it. */
export const LITERAL_EXTRAS = new RegExp(`${SLASH_COMMENTS.source}|#.*|(?<![^])[^=[{(]*=`, 'g');

/** The comments, instructions and declarations of XML. */
export const XML_REMARKS = /<!--[\s\S]*?-->|<\?[\s\S]*?\?>|<!DOCTYPE[^[>]*(?:\[[\s\S]*?\]\s*)?>/gi;

/** The names of XML's elements and attributes. */
export const XML_NAMES = /<\/?[\w.:-]+|\s[\w.:-]+(?=\s*=\s*["'])|<!\[CDATA\[/g;

/** What a kind of XML ignores whose nodes are `element`: remarks, and the attributes that qualify other elements. */
export function xmlExtras(element: string): RegExp {
  const attributes = String.raw`<(?!(?:\w+:)?${element}[\s/>])[\w.:-]+(?:\s+[\w.:-]+\s*=\s*(?:"[^"]*"|'[^']*'))+`;
  return new RegExp(`${XML_REMARKS.source}|${attributes}`, 'gi');
}

/** The declaration that a list is assigned in, such as `int a[] =`. It only names the list. */
export const DECLARATION = /(?:[\w<>[\]]+ +){0,3}[\w[\]]+\s*=(?=\s*(?:new\b|[\w.]+\(|[[{("'`]|-?\d+[ ,]))/g;
