import { isAlias, isCollection, isMap, isPair, isScalar, type ParsedNode } from 'yaml';
import { checkNodeCount, LIMITS } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import { shortened } from '../../core/text.ts';
import { append, checkValueCount, type Datum, datumOf, membersOf } from '../shared/documents/datum.ts';
import { type Document, documentOf } from '../shared/documents/document.ts';
import { composeYaml, type YamlSyntax } from './syntax.ts';

const NULL = /^(?:|~|null|Null|NULL)$/;

interface Frame {
  readonly node: ParsedNode;
  readonly datum: Datum;
  /** How many values came before this one. */
  readonly countBefore: number;
  next: number;
  previous?: Datum;
}

/** Each document of a YAML stream is a value at the top. */
export function parseYaml(text: string): Document {
  // Text copied from a web page has no-break spaces where YAML needs plain ones.
  const syntax = composeYaml(text.replace(/^[ \u00a0-]+|:\u00a0/gm, (found) => found.replaceAll('\u00a0', ' ')));
  return documentOf(
    syntax.documents.map((top) => convert(top, syntax, text)),
    text,
  );
}

/** An alias shares the members of its anchor, but counts in full, so that a bomb is refused unexpanded. */
function convert(top: ParsedNode, syntax: YamlSyntax, text: string): Datum {
  /** The size is absent while the anchored value is still open. */
  const anchors = new Map<string, { datum: Datum; size?: number }>();
  const open: Frame[] = [];
  let count = 0;
  let merged = 0;
  /** The size of each collection, by its first member, which its copies share. */
  const sizes = new Map<Datum, number>();
  const sizeOf = ({ first }: Datum): number => (first && sizes.get(first)) ?? 1;
  const isInMerge = ({ datum }: Frame): boolean => datum.key === '<<';

  function enter(node: ParsedNode, key: string): Datum {
    const [start, end] = node.range;
    if (isAlias(node)) {
      const anchor = anchors.get(node.source);
      if (!anchor?.size) {
        const fault = anchor ? 'is inside its own anchor, which makes a cycle' : 'has no anchor before it';
        throw errorAt(`The alias *${shortened(node.source)} ${fault}`, text, start, end);
      }
      count += anchor.size;
      return { ...anchor.datum, key, memberStart: start, aliasEnd: end, next: undefined };
    }
    // A tag of the document's own, such as `!Ref`, is part of what the value says.
    const tag = node.tag?.startsWith('!') ? node.tag : '';
    const source = isScalar(node) ? node.source : '';
    const scalar = tag && source ? `${tag} ${source}` : tag || source;
    const isNull = isScalar(node) && node.type === 'PLAIN' && NULL.test(scalar);
    const kind = isScalar(node)
      ? isNull
        ? 'null'
        : 'scalar'
      : isMap(node) || node.items.some(isPair)
        ? 'map'
        : 'list';
    const datum = datumOf(kind, key, scalar, start, end);
    if (node.anchor) anchors.set(node.anchor, { datum });
    open.push({ node, datum, countBefore: count++, next: 0 });
    return datum;
  }

  function keyText(key: ParsedNode | null): string {
    if (!key) return '';
    if (isAlias(key)) return anchors.get(key.source)?.datum.text ?? `*${key.source}`;
    if (!isScalar(key)) return text.slice(key.range[0], key.range[1]).trim();
    if (key.anchor) anchors.set(key.anchor, { datum: datumOf('scalar', '', key.source, 0, 0), size: 1 });
    return key.source;
  }

  const result = enter(top, '');
  for (let frame = open.at(-1); frame; frame = open.at(-1)) {
    const { node, datum } = frame;
    const item: unknown = isCollection(node) ? node.items[frame.next++] : undefined;
    if (item === undefined) {
      // A merge counts only for the members that it adds, and so its sources are not counted until then.
      const looked = datum.kind === 'map' ? merge(datum) : 0;
      if (looked > 0) count = membersOf(datum).reduce((sum, member) => sum + sizeOf(member), frame.countBefore + 1);
      merged += looked;
      checkValueCount(merged);
      if (datum.first) sizes.set(datum.first, count - frame.countBefore);
      if (count > LIMITS.nodes && !open.some(isInMerge)) checkNodeCount(count);
      const anchor = node.anchor ? anchors.get(node.anchor) : undefined;
      if (anchor?.datum === datum) anchor.size = count - frame.countBefore;
      open.pop();
      continue;
    }
    const keyNode = isPair<ParsedNode | null>(item) ? item.key : null;
    const key = keyText(keyNode);
    const value = (isPair(item) ? item.value : item) as ParsedNode | null;
    const [start, end] = keyNode?.range ?? [datum.start, datum.end];
    const member = value ? enter(syntax.whole(value), key) : datumOf('null', key, '', start, end);
    if (keyNode) member.memberStart = start;
    frame.previous = append(datum, frame.previous, member);
  }
  return result;
}

/**
 * Puts the members of each `<<` in its place. A map's own keys win, and then those of the earlier source.
 * Returns how many members it looked at, which is 0 for a map with no merge.
 */
function merge(map: Datum): number {
  const members = membersOf(map);
  const sourcesOf = (member: Datum): Datum[] => (member.kind === 'list' ? membersOf(member) : [member]);
  const isMerge = (member: Datum): boolean =>
    member.key === '<<' && sourcesOf(member).every(({ kind }) => kind === 'map');
  if (!members.some(isMerge)) return 0;
  let looked = members.length;
  const taken = new Set(members.map(({ key }) => key));
  const inherited = (member: Datum): Datum[] =>
    sourcesOf(member).flatMap((source) => {
      const offered = membersOf(source);
      looked += offered.length;
      checkValueCount(looked);
      return offered.filter(({ key }) => !taken.has(key) && taken.add(key));
    });
  map.first = undefined;
  members
    .flatMap((member) => (isMerge(member) ? inherited(member) : [member]))
    .reduce<Datum | undefined>((last, member) => append(map, last, { ...member, next: undefined }), undefined);
  return looked;
}
