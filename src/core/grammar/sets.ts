import type { Grammar, GrammarSymbol, Rule } from './grammar.ts';

/** Why a member is in a set: the rule that put it there, and the symbol of that rule through which it came. */
export interface Reason {
  /** Only the end mark after the start symbol has none. */
  readonly rule?: Rule;
  readonly through?: GrammarSymbol;
}

/** A member that joined the set of a name. The member `undefined` is ε. */
export interface Addition extends Reason {
  readonly name: GrammarSymbol;
  readonly member: GrammarSymbol | undefined;
}

/** FIRST or FOLLOW of every name, with the order in which the members were found. */
export class Sets {
  readonly additions: Addition[] = [];
  readonly #members: Map<GrammarSymbol | undefined, Addition>[];

  constructor({ symbols }: Grammar) {
    this.#members = symbols.map(() => new Map());
  }

  of(name: GrammarSymbol): ReadonlyMap<GrammarSymbol | undefined, Addition> {
    return this.#members[name.id];
  }

  /** The members of a symbol's set but ε. A terminal stands for itself. */
  terminalsOf(symbol: GrammarSymbol): GrammarSymbol[] {
    return symbol.isTerminal ? [symbol] : [...this.of(symbol).keys()].filter((member) => member !== undefined);
  }

  add(name: GrammarSymbol, member: GrammarSymbol | undefined, reason: Reason): void {
    if (this.of(name).has(member)) return;
    const addition = { name, member, ...reason };
    this.#members[name.id].set(member, addition);
    this.additions.push(addition);
  }

  /** Goes over the rules again and again, until a whole pass adds nothing. */
  grow(rules: readonly Rule[], apply: (rule: Rule) => void): this {
    for (let known = -1; known < this.additions.length; ) {
      known = this.additions.length;
      for (const rule of rules) apply(rule);
    }
    return this;
  }
}

/** The symbols of a string that can begin it: all up to the first that cannot vanish. */
function leadersOf(symbols: readonly GrammarSymbol[], first: Sets): { leaders: GrammarSymbol[]; isNullable: boolean } {
  const solid = symbols.findIndex((symbol) => !first.of(symbol).has(undefined));
  return { leaders: symbols.slice(0, solid < 0 ? undefined : solid + 1), isNullable: solid < 0 };
}

export function firstOfString(
  symbols: readonly GrammarSymbol[],
  first: Sets,
): { terminals: Set<GrammarSymbol>; isNullable: boolean } {
  const { leaders, isNullable } = leadersOf(symbols, first);
  return { terminals: new Set(leaders.flatMap((leader) => first.terminalsOf(leader))), isNullable };
}

export function firstSets(grammar: Grammar, rules: readonly Rule[] = grammar.rules): Sets {
  const first = new Sets(grammar);
  // Grammars are written from the top down, so going up from the last rule needs the fewest passes.
  const upwards = rules.toSorted((a, b) => b.head.id - a.head.id);
  return first.grow(upwards, (rule) => {
    const { leaders, isNullable } = leadersOf(rule.body, first);
    for (const through of leaders)
      for (const member of first.terminalsOf(through)) first.add(rule.head, member, { rule, through });
    if (isNullable) first.add(rule.head, undefined, { rule });
  });
}

/** A member that came from the FOLLOW of the rule's own head has no `through`. */
export function followSets(grammar: Grammar, first: Sets): Sets {
  const follow = new Sets(grammar);
  follow.add(grammar.start, grammar.end, {});
  return follow.grow(grammar.rules, (rule) => {
    for (const [at, name] of rule.body.entries()) {
      if (name.isTerminal) continue;
      const { leaders, isNullable } = leadersOf(rule.body.slice(at + 1), first);
      for (const through of leaders)
        for (const member of first.terminalsOf(through)) follow.add(name, member, { rule, through });
      if (isNullable) for (const member of follow.terminalsOf(rule.head)) follow.add(name, member, { rule });
    }
  });
}
