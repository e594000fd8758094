// A plug-in: a Fenwick tree, with steps. Try it with `espalier serve --plugin example/fenwick.js`.
// @ts-check
import { InputError } from 'espalier/core';

/**
 * The node at an index holds the sum of the `lowbit(index)` values that end there.
 * @typedef {{ index: number, value: number, sum: number, children: Node[] }} Node
 */

const ADD = ['while i ≤ n:', '  t[i] += amount', '  i += lowbit(i)'];
const SUM = ['total = 0', 'while i > 0:', '  total += t[i]', '  i -= lowbit(i)'];

/** @param {number} index */
const lowbit = (index) => index & -index;

/** @param {Node} node */
const stretchOf = ({ index }) => (lowbit(index) === 1 ? `${index}` : `${index - lowbit(index) + 1}…${index}`);

/** @param {string} text */
function readNumbers(text) {
  return (text.match(/[^\s,]+/g) ?? []).map((word) => {
    if (!/^-?\d{1,9}$/.test(word)) throw new InputError(`"${word}" is no whole number`);
    return Number(word);
  });
}

/** @type {import('espalier/view').TreeType<Node>} */
const wrapper = {
  children: (node) => node.children,
  id: (node) => node.index,
  label: (node) => `t[${node.index}]`,
  value: (node) => String(node.sum),
  edgeLabel: stretchOf,
  onClick: (node, { path }) => ({ text: `The sum of the values ${stretchOf(node)} is ${node.sum}`, lit: path }),

  placeholder: 'Whole numbers, such as 3 1 4 1 5',
  samples: [{ title: 'Eight values', input: '3 1 4 1 5 9 2 6' }],
  operations: [
    { name: 'add', title: 'Add', argument: 'an index and an amount', example: '3 10', hasButton: true, edits: true },
    { name: 'sum', title: 'Prefix sum', argument: 'an index', example: '7', hasButton: true },
  ],

  read(text) {
    /** @type {Node[]} */
    const nodes = readNumbers(text).map((value, at) => ({ index: at + 1, value, sum: value, children: [] }));
    /** @param {Node} node */
    const parentOf = ({ index }) => nodes.at(index + lowbit(index) - 1);
    for (const node of nodes) {
      const parent = parentOf(node);
      if (!parent) continue;
      parent.children.push(node);
      parent.sum += node.sum;
    }

    return {
      roots: () => nodes.filter((node) => !parentOf(node)),
      tables: () => [
        {
          title: 'Values',
          length: nodes.length,
          row: (at) => ({ name: String(at + 1), cells: [{ text: String(nodes[at].value), node: nodes[at] }] }),
        },
      ],
      operate(name, argument, recorder) {
        const [index, amount, ...rest] = readNumbers(argument);
        if (!(index >= 1 && index <= nodes.length)) throw new InputError(`Give an index from 1 to ${nodes.length}`);
        if (rest.length > 0 || (name === 'add') !== (amount !== undefined))
          throw new InputError(name === 'add' ? 'add takes an index and an amount' : 'sum takes one index');

        if (name === 'add') {
          // Each change goes through the recorder, which is how steps and Undo can take it back.
          recorder.write(nodes[index - 1], 'value', nodes[index - 1].value + amount);
          for (let at = index; at <= nodes.length; at += lowbit(at)) {
            const node = nodes[at - 1];
            recorder.write(node, 'sum', node.sum + amount);
            recorder.step({
              sentence: `t[${at}] covers ${index}, so it becomes ${node.sum}`,
              nodes: [node],
              code: ADD,
              line: 1,
            });
          }
          return {};
        }
        let total = 0;
        for (let at = index; at > 0; at -= lowbit(at)) {
          const node = nodes[at - 1];
          total += node.sum;
          recorder.step({
            sentence: `t[${at}] covers ${stretchOf(node)}, which makes ${total}`,
            nodes: [node],
            code: SUM,
            line: 2,
          });
        }
        return { result: `Sum of 1…${index}: ${total}` };
      },
    };
  },
};

export default { id: 'fenwick', title: 'Fenwick tree', wrapper };
