import { entityNamed } from '../entities.ts';

const DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g;
const MOST_KNOWN = 5_000;
const PREDEFINED = /^&(?:amp|lt|gt|quot|apos);$/;

/**
 * Tells what `&name;` stands for in a document. The entities of its own DTD are replaced one level deep, and so are
 * HTML's. None is ever fetched, so any other stands for itself.
 */
export function entitiesOf(xml: string): (entity: string) => string {
  const declarations = xml.includes('<!ENTITY') ? Array.from(xml.matchAll(DECLARATION)) : [];
  const declared = new Map(declarations.map(([, name, double, single]) => [`&${name};`, double ?? single]));
  const known = new Map<string, string>();
  return (entity) => {
    let replacement = known.get(entity);
    if (replacement !== undefined) return replacement;
    replacement =
      (PREDEFINED.test(entity) ? undefined : declared.get(entity)) ?? entityNamed(entity.slice(1, -1)) ?? entity;
    if (known.size < MOST_KNOWN) known.set(entity, replacement);
    return replacement;
  };
}
