const PICTURES: ReadonlyMap<string, string> = new Map(Object.entries({ ' ': '␣', '\n': '↵', '\t': '⇥', '\r': '␍' }));
const PICTURED: ReadonlyMap<string, string> = new Map(Array.from(PICTURES, ([symbol, picture]) => [picture, symbol]));

/** White space would make an empty box, so a picture of it stands in. */
export function visibleSymbol(symbol: string): string {
  return (symbol.length === 1 && PICTURES.get(symbol)) || symbol;
}

export function spokenSymbol(written: string): string {
  return (written.length === 1 && PICTURED.get(written)) || written;
}
