import { checkNodeCount, checkValueCount } from '../../core/limits.ts';
import { Document, Kind, type Spelling } from '../shared/documents/document.ts';
import { TOP } from '../shared/packed/node-table.ts';

/** A copy in which each alias has the members of its anchor, and each `<<` is merged. A bomb stops at the node limit. */
export function expanded(written: Document, aliases: ReadonlyMap<number, number>, spelling: Spelling): Document {
  const { table } = written;
  const merged = new Map<number, number[]>();
  let looked = 0;

  function membersOf(value: number): number[] {
    const anchor = aliases.get(value) ?? value;
    const members = merged.get(anchor) ?? written.membersOf(anchor);
    looked += members.length;
    checkValueCount(looked);
    return members;
  }

  const sourcesOf = (member: number): number[] => (written.kindOf(member) === Kind.list ? membersOf(member) : [member]);
  const isMerge = (member: number): boolean =>
    written.keyOf(member) === '<<' && sourcesOf(member).every((source) => written.kindOf(source) === Kind.map);

  // Maps are merged in the order in which they end, so that each source is done before it is used.
  const maps = Array.from({ length: table.count }, (_, value) => value).filter(
    (value) => written.kindOf(value) === Kind.map && written.membersOf(value).some((at) => written.keyOf(at) === '<<'),
  );
  for (const map of maps.sort((a, b) => table.after(a) - table.after(b) || b - a)) {
    // A map's own keys win, and then those of the earlier source.
    const own = written.membersOf(map);
    const taken = new Set(own.map((member) => written.keyOf(member)));
    const isNew = (member: number): boolean => taken.size < taken.add(written.keyOf(member)).size;
    const inherited = (member: number): number[] => sourcesOf(member).flatMap((at) => membersOf(at).filter(isNew));
    merged.set(
      map,
      own.flatMap((member) => (isMerge(member) ? inherited(member) : member)),
    );
  }

  const document = new Document(written.source, spelling, table.count);
  return document.addAll(written.membersOf(TOP), (value) => {
    document.add(written.kindOf(value), written.keyNumberOf(value), value, table.startOf(value), table.endOf(value));
    checkNodeCount(document.table.count);
    return membersOf(value);
  });
}
