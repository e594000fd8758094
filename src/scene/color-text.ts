/** Whether a text is written as a CSS colour is. It can then stand in an attribute, and fetches nothing. */
export function isColorText(text: string): boolean {
  return /^[\w #%(),./+*-]{1,200}$/.test(text) && !/url\(/i.test(text);
}
