import type { Parsed } from '../../protocol/format.ts';
import { linesOf } from '../shared/lines.ts';
import { Nesting } from '../shared/nesting.ts';
import { addDetail, nodeAt, pictured } from '../shared/nodes.ts';

const NETWORKX_GUIDES = /^(?:[│╎╽:! ]|\|(?!-))*(?:[╙╟]──|[├└]─[╼─]|\+--|[|L]-[->])? ?/;

/** `write_network_text`. Further parents, which it lists after `╾`, go to the inspector. */
export function readNetworkx(text: string): Parsed {
  const nesting = new Nesting();
  const isAscii = !/[╙╟]/.test(text.slice(0, 2_000));
  let chained = -1;
  let hasOthers = false;
  for (const { text: line, start, end } of linesOf(text)) {
    const from = NETWORKX_GUIDES.exec(line)?.[0].length ?? 0;
    const [label, others] = line
      .slice(from)
      .trim()
      .split(isAscii ? / <- / : / ╾ /);
    // With `vertical_chains`, an only child stands under its parent, past a line with one mark.
    if (label === '') chained = Math.max(chained, 0) + 1;
    else if (label !== '...') {
      const isChained = !/[─╼>-] $/.test(line.slice(0, from));
      const node = nodeAt(label, start + from, others ? start + from + label.length : end);
      if (others) addDetail(node, 'Also under', others);
      hasOthers ||= others !== undefined;
      nesting.add(node, from + (isChained ? 1 - 1 / (2 + chained) : 0));
    }
  }
  const notices = hasOthers ? ['The graph is no tree: its further edges are in the inspector.'] : [];
  return { roots: pictured(nesting.roots, 'listing'), notices };
}
