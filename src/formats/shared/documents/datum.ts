import { checkNodeCount } from '../../../core/limits.ts';
import { NUMBER } from '../number.ts';

/** A value of a `Document` as an object. Members are a linked list, which is small, and which a YAML alias can share. */
export interface Datum {
  readonly kind: 'map' | 'list' | 'scalar' | 'null';
  /** Its key, if it is a member of a map. */
  readonly key: string;
  /** A scalar's text, or the class that a collection was printed with. */
  readonly text: string;
  readonly start: number;
  end: number;
  /** Where it starts as a member: at its key, if it has one. */
  memberStart: number;
  /** Where a YAML alias ends. Its `start` and `end` are those of its anchor. */
  readonly aliasEnd?: number;
  first: Datum | undefined;
  next: Datum | undefined;
}

/** A node of a hierarchy takes several values: itself, its label, its list of children, other fields. */
const VALUES_PER_NODE = 5;

export function datumOf(kind: Datum['kind'], key: string, text: string, start: number, end: number): Datum {
  return { kind, key, text, start, end, memberStart: start, first: undefined, next: undefined };
}

/** Adds `member` after `previous`, which is the last member so far, and returns it. */
export function append(parent: Datum, previous: Datum | undefined, member: Datum): Datum {
  if (previous) previous.next = member;
  else parent.first = member;
  return member;
}

export function membersOf({ first }: Datum): Datum[] {
  const members: Datum[] = [];
  for (let member = first; member; member = member.next) members.push(member);
  return members;
}

export function isCollection({ kind }: Datum): boolean {
  return kind === 'map' || kind === 'list';
}

/** A scalar's text, or a collection as it was written. */
export function textOf(datum: Datum, source: string): string {
  return isCollection(datum) ? source.slice(datum.start, datum.end).trimEnd() : datum.text;
}

/** Whether a string would be a number, a truth value or null if it had no quotes. */
export function isLikeConstant(text: string): boolean {
  return NUMBER.test(text) || /^(?:true|false|null)$/.test(text);
}

export function checkValueCount(count: number): void {
  checkNodeCount(count / VALUES_PER_NODE);
}
