const FIELD = String.raw`(?:height|ht|h|balance|bal|bf)\s*[=:]\s*[-+−]?\d+`;
/** `30 (h=2, bf=-1)`, `30 [height: 2]` or `30 h=2`. */
const FIELDS_AT_END = new RegExp(String.raw`(?:\s*[([{]|[\s,]+)${FIELD}(?:[\s,;]+${FIELD})*[)\]}]?$`, 'i');

/** A label without the height or the balance factor that is stated after its key. */
export function withoutStated(label: string): string {
  const found = label.length < 200 && /[=:]/.test(label) ? FIELDS_AT_END.exec(label) : null;
  return found?.index ? label.slice(0, found.index) : label;
}
