import { characterEntitiesHtml4 } from 'character-entities-html4';

/** The character that `&name;` stands for in HTML 4, which Graphviz follows too. A name may also be `#233` or `#xe9`. */
export function entityNamed(name: string): string | undefined {
  if (name[0] !== '#')
    return name === 'apos'
      ? "'"
      : Object.hasOwn(characterEntitiesHtml4, name)
        ? characterEntitiesHtml4[name]
        : undefined;
  const code = Number(name.replace(/^#x/i, '0x').replace('#', ''));
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}
