import { InputError } from '../../../core/errors.ts';
import type { Check } from '../../../core/trees/check.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import type { Reading } from '../../../protocol/reading.ts';
import type { Rules, Violation } from '../../../protocol/rules.ts';
import type { Settings } from '../../../protocol/settings.ts';
import { plainNode } from '../plain-wrapper.ts';
import { operationsOf } from './reading.ts';
import type { KeyedSpec } from './spec.ts';

export function violationsAmong<Node>(
  checks: readonly Check[],
  nodeOf: (offender: PlainNode) => Node,
): Violation<Node>[] {
  return checks.flatMap(({ property, holds, reason, offender, rule }) =>
    holds || !rule || !offender
      ? []
      : { ...rule, node: nodeOf(offender), message: `The rule "${property}" is broken: ${reason}` },
  );
}

export function refusal(operation: string, { message }: { readonly message: string }): InputError {
  return new InputError(`${operation} cannot run on this tree. ${message}`);
}

/** If the tree breaks a rule, has it say so, and refuse the operations that rely on that rule for as long as it does. */
export function guarded<Tree, Node>(
  reading: Reading<Node>,
  spec: KeyedSpec<Tree, Node>,
  rules: Rules,
  settings: Settings,
): Reading<Node> {
  const violations = (): Violation<Node>[] => {
    const originals = new Map<PlainNode, Node>();
    const copyOf = (node: Node): PlainNode => {
      const copy = plainNode(node, spec.look, []);
      originals.set(copy, node);
      return copy;
    };
    const roots = reading.roots().map(copyOf);
    // A map's iteration reaches what is added on the way.
    for (const [copy, node] of originals)
      copy.children = spec.look.children(node).map((child) => child && copyOf(child)) as PlainNode['children'];
    return violationsAmong(rules.check(roots, settings), (offender) => originals.get(offender) as Node);
  };
  if (violations().length === 0) return reading;
  const operations = operationsOf(spec, settings);
  return {
    ...reading,
    violations,
    operate(name, argument, recorder) {
      const needs = operations.find((operation) => operation.name === name)?.needs;
      const obstacle = needs === 'nothing' ? undefined : violations().find(({ grade }) => grade === 'order' || !needs);
      if (obstacle) throw refusal(name, obstacle);
      return reading.operate?.(name, argument, recorder) ?? {};
    },
  };
}
