import type { SyntaxNode } from '@lezer/common';
import type { Range } from '../../core/errors.ts';
import type { Notice } from '../../core/gaps.ts';
import { checkNodeCount } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import { childrenOf, parsePython, splitAt } from './syntax.ts';

export interface PythonClass {
  /** A nested class is `Outer.Inner`. */
  readonly name: string;
  readonly bases: PythonClass[];
  /** Absent for a class that the source uses but does not define. */
  readonly range?: Range;
  /** By name, what the class itself supplies: "method", "class attribute" and so on. */
  readonly attributes: Map<string, string>;
  /** The `self.x` that its methods assign. */
  readonly instanceAttributes: Set<string>;
  /** Decorators and keyword arguments, as name and text. */
  readonly details: [string, string][];
}

interface Scope {
  readonly outer?: Scope;
  /** A name stands for a class, or for `null` if it is imported or computed. */
  readonly names: Map<string, PythonClass | null>;
  /** The class whose body this is. */
  readonly owner?: PythonClass;
  /** In a method: its first parameter, and the attributes that assigning through it makes. */
  readonly receiver?: { readonly name: string; add(attribute: string): void };
}

const TARGET_GROUPS = /^(?:Tuple|Array|Parenthesized)Expression$/;

export function classNamed(name: string, range?: Range): PythonClass {
  return { name, bases: [], range, attributes: new Map(), instanceAttributes: new Set(), details: [] };
}

/** The classes of Python source, in its order. A class with no bases written has none yet. */
export function readPython(text: string): { classes: PythonClass[]; notices: Notice[] } {
  const { tree, notices } = parsePython(text);
  const reader = new ClassReader(text);
  const open: { next: SyntaxNode | null; scope: Scope }[] = [
    { next: tree.topNode.firstChild, scope: { names: new Map() } },
  ];
  for (let frame = open.at(-1); frame; frame = open.at(-1)) {
    const node = frame.next;
    if (!node) {
      open.pop();
      continue;
    }
    frame.next = node.nextSibling;
    const scope = reader.visit(node, frame.scope);
    if (scope) open.push({ next: node.firstChild, scope });
  }
  return { classes: reader.finish(notices), notices };
}

class ClassReader {
  readonly #text: string;
  readonly #classes: PythonClass[] = [];
  /** Bases that were not defined when they were named. */
  readonly #unresolved: { heir: PythonClass; index: number; scope: Scope }[] = [];
  readonly #nested = new Map<PythonClass, Scope['names']>();

  constructor(text: string) {
    this.#text = text;
  }

  /** Returns the scope in which to visit the node's children, if statements can be among them. */
  visit(node: SyntaxNode, scope: Scope): Scope | undefined {
    if (node.name === 'ClassDefinition') return this.#defineClass(node, scope);
    if (node.name === 'FunctionDefinition') return this.#defineFunction(node, scope);
    if (node.name === 'AssignStatement') this.#assign(node, scope);
    else if (node.name === 'ImportStatement') this.#import(node, scope);
    else if (/Statement|Body$|Clause$/.test(node.name)) return scope;
    return undefined;
  }

  /** Pasted classes are often out of order, so a name that nothing bound may be a class further down. */
  finish(notices: Notice[]): PythonClass[] {
    let early: string | undefined;
    for (const { heir, index, scope } of this.#unresolved) {
      const later = this.#lookUp(heir.bases[index].name, scope);
      if (!later || later === heir) continue;
      heir.bases[index] = later;
      early ??= `${heir.name} comes before its base ${later.name}. Python needs a base to be defined first.`;
    }
    if (early) notices.push(early);
    return this.#classes;
  }

  #textOf(first: SyntaxNode | null | undefined, last = first): string {
    return first && last ? this.#text.slice(first.from, last.to).trim().replace(/\s+/g, ' ') : '';
  }

  #decoratorsOf(definition: SyntaxNode): string[] {
    const { parent } = definition;
    return parent?.name === 'DecoratedStatement' ? parent.getChildren('Decorator').map((at) => this.#textOf(at)) : [];
  }

  /** Follows a dotted name through nested classes. `undefined` if nothing binds it. */
  #lookUp(dotted: string, from: Scope): PythonClass | null | undefined {
    const [first, ...rest] = dotted.split('.');
    let scope: Scope | undefined = from;
    // The body of a class is not seen from the scopes inside it.
    while (scope && !(scope.names.has(first) && (scope === from || !scope.owner))) scope = scope.outer;
    return rest.reduce((found, name) => found && this.#nested.get(found)?.get(name), scope?.names.get(first));
  }

  #defineClass(node: SyntaxNode, scope: Scope): Scope {
    const name = this.#textOf(node.getChild('VariableName'));
    const end = node.from + this.#text.slice(node.from, node.to).trimEnd().length;
    const defined = classNamed(scope.owner ? `${scope.owner.name}.${name}` : name, { start: node.from, end });
    if (defined.name.length > 10_000) throw errorAt('The name of this class is too long', this.#text, node.from);
    checkNodeCount(this.#classes.push(defined));
    for (const decorator of this.#decoratorsOf(node)) defined.details.push(['Decorator', decorator]);

    for (const argument of splitAt(',', childrenOf(node.getChild('ArgList')).slice(1, -1))) {
      const [first, second, third] = argument;
      if (second?.name === 'AssignOp')
        defined.details.push([this.#textOf(first), this.#textOf(third, argument.at(-1))]);
      else if (first.name === '**') defined.details.push(['Keywords', this.#textOf(first, argument.at(-1))]);
      else this.#addBase(defined, argument, scope);
    }
    scope.names.set(name, defined);
    scope.owner?.attributes.set(name, 'nested class');
    const names = new Map();
    this.#nested.set(defined, names);
    return { outer: scope, names, owner: defined };
  }

  #addBase(heir: PythonClass, argument: readonly SyntaxNode[], scope: Scope): void {
    // `Stack[int]` inherits from `Stack`.
    const subscript = argument.length === 1 ? argument[0].getChild('Subscript') : null;
    const name = subscript ? this.#textOf(argument[0].firstChild) : this.#textOf(argument[0], argument.at(-1));
    if (subscript) heir.details.push(['Generic base', this.#textOf(argument[0])]);
    const base = this.#lookUp(name, scope);
    if (base === undefined) this.#unresolved.push({ heir, index: heir.bases.length, scope });
    heir.bases.push(base ?? classNamed(name));
  }

  #defineFunction(node: SyntaxNode, scope: Scope): Scope {
    const { owner } = scope;
    const decorators = this.#decoratorsOf(node).join(' ');
    const kind = /property\b|\.(?:setter|deleter)\b/.test(decorators)
      ? 'property'
      : /@(class|static)method/.exec(decorators)?.[1];
    owner?.attributes.set(
      this.#textOf(node.getChild('VariableName')),
      kind === 'property' ? kind : `${kind ? `${kind} ` : ''}method`,
    );
    if (!owner || kind === 'static')
      return { outer: scope, names: new Map(), receiver: owner ? undefined : scope.receiver };
    const add = (attribute: string) => {
      if (kind !== 'class') owner.instanceAttributes.add(attribute);
      else if (!owner.attributes.has(attribute)) owner.attributes.set(attribute, 'class attribute');
    };
    const name = this.#textOf(node.getChild('ParamList')?.getChild('VariableName'));
    return { outer: scope, names: new Map(), receiver: { name, add } };
  }

  #assign(node: SyntaxNode, scope: Scope): void {
    const sides = splitAt('AssignOp', childrenOf(node));
    // An annotation alone, as in a dataclass, has no value.
    const value = sides.length > 1 ? sides.pop() : undefined;
    const alias =
      value?.length === 1 && value[0].name === 'VariableName' && this.#lookUp(this.#textOf(value[0]), scope);
    const targets = sides.flat();
    for (const target of targets) {
      if (TARGET_GROUPS.test(target.name)) {
        for (const inner of childrenOf(target)) targets.push(inner);
      } else if (target.name === 'VariableName') {
        if (value) scope.names.set(this.#textOf(target), alias || null);
        scope.owner?.attributes.set(this.#textOf(target), value ? 'class attribute' : 'annotation');
      } else if (
        target.lastChild?.name === 'PropertyName' &&
        this.#textOf(target.firstChild) === scope.receiver?.name
      ) {
        scope.receiver.add(this.#textOf(target.lastChild));
      }
    }
  }

  #import(node: SyntaxNode, scope: Scope): void {
    const parts = childrenOf(node);
    for (const clause of splitAt(',', parts.slice(parts.findIndex(({ name }) => name === 'import') + 1))) {
      const names = clause.filter(({ name }) => name === 'VariableName');
      const name = this.#textOf(clause.some((part) => part.name === 'as') ? names.at(-1) : names[0]);
      // In `try: from fast import Base`, the class written out in the source says more than its double.
      if (!scope.names.get(name)) scope.names.set(name, null);
    }
  }
}
