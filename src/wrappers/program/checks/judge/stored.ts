import { nameOf } from './faults.ts';
import type { Measurer } from './local-rules.ts';
import type { ReportedNode } from './reported.ts';

/** One way to read what nodes say of themselves. It gives the objection to a node, if there is one. */
type Reading = (node: ReportedNode, measurer: Measurer) => string | false;

const heightFrom =
  (leaf: number): Reading =>
  (node, { measure }) => {
    const height = measure(node).height - 1 + leaf;
    return (
      node.height !== undefined &&
      node.height !== height &&
      `${nameOf(node)} stores the height ${node.height}, but its height is ${height}, counting a leaf as ${leaf}`
    );
  };

const balanceAs =
  (sign: number, words: string): Reading =>
  (node, { measure }) => {
    const balance = sign * (measure(node.children[0]).height - measure(node.children[1]).height);
    return (
      node.balance !== undefined &&
      node.balance !== balance &&
      `${nameOf(node)} has ${node.balance} as its balance, but ${words} is ${balance}`
    );
  };

const parents: Reading = (node) => {
  const stray = node.children.find((child) => child && child.parent !== undefined && child.parent !== node.id);
  return !!stray && `${nameOf(stray)} is a child of ${nameOf(node)}, but does not point to it as its parent`;
};

/** A program must keep to one reading of each field. */
export const STORED: readonly { property: string; fault: string; readings: readonly Reading[] }[] = [
  { property: 'Stored heights', fault: 'wrong height', readings: [heightFrom(1), heightFrom(0)] },
  {
    property: 'Stored balance',
    fault: 'wrong balance',
    readings: [balanceAs(1, 'left minus right'), balanceAs(-1, 'right minus left')],
  },
  { property: 'Parent pointers', fault: 'wrong parent', readings: [parents] },
];
