import { errorAt } from '../../core/errors.ts';
import { type Line, linesLeftOut, linesOf } from './lines.ts';
import { Nesting } from './nesting.ts';
import { addDetail, nodeAt, type Parsed, pictured } from './nodes.ts';
import { SPARK_BRANCH } from './signs.ts';

/** `[INFO] `, perhaps after a time. */
const LOG_PREFIX = /^(?:[\d:.TZ-]{8,30} )?(?:\[\w+\] ?)?/;
const BUILD_BRANCH = /^(?:\[\w+\] )?[|│ ]*(?:[+\\]-(?:--)?|[├└]─+) (?=\S)/;
const NETWORKX_GUIDES = /^(?:[│╎╽:! ]|\|(?!-))*(?:[╙╟]──|[├└]─[╼─]|\+--|[|L]-[->])? ?/;

/** The trees in a log: each run of branches, under the line before it. */
function treesInLog(text: string, branch: RegExp, prefix: RegExp): Parsed {
  const nesting = new Nesting();
  let before: Line | undefined;
  let others = 0;
  const add = ({ text: line, start, end }: Line, from: number, rank: number): void =>
    nesting.add(nodeAt(line.slice(from).trim(), start + from, end), rank);

  for (const line of linesOf(text)) {
    const lead = (each: Line): number => prefix.exec(each.text)?.[0].length ?? 0;
    const guides = branch.exec(line.text.slice(lead(line)))?.[0].length;
    if (guides === undefined) {
      others += 1;
      before = line;
      continue;
    }
    if (before) {
      add(before, lead(before), 0);
      others -= 1;
    }
    before = undefined;
    add(line, lead(line) + guides, guides);
  }
  if (nesting.roots.length === 0) throw errorAt('No line of this text is a branch of a tree', text, 0);
  return { roots: pictured(nesting.roots, 'listing'), notices: linesLeftOut(others, 'the log') };
}

/** The dependencies that Maven and Gradle print. */
export function readBuildLog(text: string): Parsed {
  return treesInLog(text, BUILD_BRANCH, LOG_PREFIX);
}

/** Spark's `explain()`. The name of each plan goes to the inspector of its root. */
export function readSparkPlan(text: string): Parsed {
  const headings = [...text.matchAll(/^== (.+) ==$/gm)];
  const { roots, notices } = treesInLog(
    text.replace(/^== .+ ==$/gm, (line) => ' '.repeat(line.length)),
    SPARK_BRANCH,
    /^/,
  );
  for (const root of roots) {
    const heading = headings.findLast(({ index }) => index < (root.range?.start ?? 0));
    if (heading) addDetail(root, 'Plan', heading[1]);
  }
  return { roots, notices };
}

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

/** `pstree -A`, which puts a first child on its parent's line. */
export function readPstree(text: string): Parsed {
  const nesting = new Nesting();
  for (const { text: line, start } of linesOf(text)) {
    let from = /^(?: |\|(?!-))*(?:[|`]-)?/.exec(line)?.[0].length ?? 0;
    for (const name of line.slice(from).split(/-[+-]-/)) {
      if (name) nesting.add(nodeAt(name, start + from, start + from + name.length), from);
      from += name.length + '-+-'.length;
    }
  }
  return { roots: pictured(nesting.roots, 'listing'), notices: [] };
}
