import type { Scanner } from './scanner.ts';
import { adopt, type Expression, LABELS } from './syntax.ts';

/** `line` is a whole statement, in which commas make a tuple without brackets. */
export type GroupKind = 'line' | 'round' | 'list' | 'braces' | 'call' | 'subscript';

const CLOSERS: Readonly<Record<GroupKind, string>> = {
  line: '',
  round: ')',
  call: ')',
  list: ']',
  subscript: ']',
  braces: '}',
};

/** An open bracket. It collects the items between its commas and colons, and makes their node when it closes. */
export class Group {
  readonly kind: GroupKind;
  readonly closer: string;
  readonly start: number;
  /** How many operators were waiting when it opened. They wait until it closes. */
  readonly operatorsBefore: number;
  readonly #scanner: Scanner;
  /** The call, or the thing that is indexed. */
  readonly #subject: Expression | undefined;
  readonly #items: Expression[] = [];
  #tuple: Expression | undefined;
  /** A pair that has its key and waits for its value. */
  #pair: Expression | undefined;
  #colons = 0;

  /** The scanner is at the opening bracket. */
  constructor(kind: GroupKind, scanner: Scanner, operatorsBefore: number, subject?: Expression) {
    this.kind = kind;
    this.closer = CLOSERS[kind];
    this.start = scanner.start;
    this.operatorsBefore = operatorsBefore;
    this.#scanner = scanner;
    this.#subject = subject;
  }

  /** Whether the group can end with no item before its closer: it is empty, or has a trailing comma or colon. */
  get mayEndBare(): boolean {
    if (this.kind === 'subscript') return this.#colons > 0 || this.#tuple !== undefined;
    return this.kind === 'line' ? this.#tuple !== undefined : this.#pair === undefined;
  }

  comma(item: Expression): void {
    if (this.#colons > 0) throw this.#scanner.error('Unexpected "," in a slice');
    this.#add(item);
    if (this.kind === 'line' || this.kind === 'round' || this.kind === 'subscript') {
      this.#tuple ??= this.#scanner.node('tuple', LABELS.tuple);
    }
  }

  colon(item: Expression | undefined): void {
    if (this.kind === 'subscript' && this.#colons < 2 && !this.#tuple) {
      this.#items.push(item ?? this.#omittedBound());
      this.#colons += 1;
    } else if (this.kind === 'braces' && item && !this.#pair && (this.#items[0]?.kind ?? 'pair') === 'pair') {
      this.#pair = adopt(this.#scanner.node('pair', LABELS.pair), [item]);
    } else {
      throw this.#scanner.error('Unexpected ":"');
    }
  }

  /** The scanner is at the closing bracket. */
  close(last: Expression | undefined): Expression {
    if (last) this.#add(last);
    else if (this.#colons > 0) this.#items.push(this.#omittedBound());
    if (this.kind === 'line') return this.#oneItem();
    const node = this.#build();
    node.start = Math.min(node.start, this.start);
    node.end = this.#scanner.end;
    return node;
  }

  #build(): Expression {
    const items = this.#items;
    const subject = this.#subject as Expression;
    switch (this.kind) {
      case 'call':
        return adopt(subject, items);
      case 'subscript':
        if (this.#colons === 0) return this.#bracketNode('index', [subject, this.#oneItem()]);
        return this.#bracketNode('slice', [subject, ...items], this.#colons === 2 ? LABELS.steppedSlice : LABELS.slice);
      case 'list':
        return this.#bracketNode('list', items);
      case 'braces':
        return this.#bracketNode(items.length === 0 || items[0].kind === 'pair' ? 'dict' : 'set', items);
      default:
        return items.length === 0 ? this.#bracketNode('tuple', items) : this.#oneItem();
    }
  }

  #add(item: Expression): void {
    if (!this.#pair && this.#items[0]?.kind === 'pair') {
      throw this.#scanner.error(`Expected ":" and a value, but found ${this.#scanner.describe()}`);
    }
    this.#items.push(this.#pair ? adopt(this.#pair, [this.#pair.children[0], item]) : item);
    this.#pair = undefined;
  }

  #oneItem(): Expression {
    return this.#tuple ? adopt(this.#tuple, this.#items) : this.#items[0];
  }

  #omittedBound(): Expression {
    return this.#scanner.impliedNode('constant', 'None');
  }

  /** A node whose own token is the opening bracket. */
  #bracketNode(kind: Expression['kind'] & keyof typeof LABELS, children: Expression[], label: string = LABELS[kind]) {
    return adopt({ ...this.#scanner.node(kind, label), id: 2 * this.start }, children);
  }
}
