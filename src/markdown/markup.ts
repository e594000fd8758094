/** Text that stays text in HTML, in an attribute, and in the templates that site generators run over their output. */
export function htmlText(text: string): string {
  return text.replace(/[&<>"{}\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Each attribute comes with a space before it. One that is `undefined` is left out. */
export function attributesOf(attributes: Readonly<Record<string, string | undefined>>): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${htmlText(value)}"`))
    .join('');
}
