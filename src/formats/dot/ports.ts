const COMPASS: ReadonlyMap<string, number> = new Map(
  Object.entries({ nw: 0, w: 0, sw: 0, left: 0, l: 0, s: 0.5, se: 1, e: 1, ne: 1, right: 1, r: 1 }),
);

/** Where a port such as `f2` or `f2:se` lies along its node, from 0 at the left to 1 at the right. */
export function placeOfPort(port: string, label: string): number | undefined {
  const [name, compass = name] = port.split(':');
  const isTable = /<td\b/i.test(label);
  const fields = isTable
    ? (label.split(/<tr\b/i).find((row) => portIn(row, name)) ?? '').split(/<td\b/i).slice(1)
    : label.split(/(?<!\\)\|/);
  const at = fields.findIndex((field) =>
    isTable ? portIn(field, name) : /<\s*([^<>]*?)\s*>/.exec(field)?.[1] === name,
  );
  // In a record of several rows, as in `{key|{<l>|<r>}}`, a field's number alone does not tell its side.
  const named = COMPASS.get(name.toLowerCase());
  if (at < 0 || fields.length === 1 || (named !== undefined && label.includes('{')))
    return COMPASS.get(compass.toLowerCase()) ?? named;
  return at / (fields.length - 1);
}

function portIn(html: string, name: string): boolean {
  return Array.from(html.matchAll(/\bport\s*=\s*["']([^"']*)/gi)).some((found) => found[1] === name);
}
