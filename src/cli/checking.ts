import { checkTree, type Verdict } from '../engine/judge.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import type { Work } from '../engine/work.ts';
import { readGivenTree } from '../formats/given-tree.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { FORMAT_SETTING } from '../protocol/settings.ts';
import { writeOutput } from './files.ts';
import { tell } from './terminal.ts';

type Finding = Pick<Verdict, 'property' | 'holds' | 'reason' | 'isRule'>;

const isBroken = ({ holds, isRule }: Finding): boolean => isRule && !holds;

function lineOf({ property, holds, reason }: Finding): string {
  return `${property}: ${holds ? 'yes' : 'no'}. ${reason}`;
}

/** Prints each rule, and says whether all are kept. */
export async function printChecks(tree: LoadedTree): Promise<boolean> {
  const { notices, results } = tree.notices;
  const findings = await findingsOf(tree);
  for (const notice of [...notices, ...results])
    if (!findings.some(({ reason }) => notice.includes(reason))) tell(notice);
  const hasRules = findings.some(({ isRule }) => isRule);
  if (hasRules && tree.format === undefined && tree.wrapper.settings?.some(({ name }) => name === FORMAT_SETTING))
    tell('The input is no written tree, so this checks the tree that Espalier builds from it.');
  if (findings.length === 0)
    tell(tree.flattened.tree.count === 0 ? 'The tree is empty.' : 'There is no rule to check this tree by.');
  const remark = (finding: Finding): string => (finding.isRule || !hasRules ? '' : '. This type does not demand it');
  await writeOutput(undefined, findings.map((finding) => lineOf(finding) + remark(finding)).join('\n'));
  return !findings.some(isBroken);
}

/** Prints a line for each tree of a series, and under it the rules that it breaks. */
export async function printSeriesChecks(
  registry: TypeRegistry,
  work: Work,
  trees: readonly { readonly title: string; readonly text: string }[],
): Promise<boolean> {
  const lines: string[] = [];
  for (const { title, text } of trees) {
    const settings = { ...work.settings, [FORMAT_SETTING]: work.type === registry.general ? 'auto' : 'tree' };
    const broken = (await findingsOf(await LoadedTree.load(registry, { ...work, settings, input: text }))).filter(
      isBroken,
    );
    lines.push(
      `${title}: ${broken.length > 0 ? 'broken' : 'every rule holds'}`,
      ...broken.map((each) => `  ${lineOf(each)}`),
    );
  }
  await writeOutput(undefined, lines.join('\n'));
  return lines.length === trees.length;
}

async function findingsOf(tree: LoadedTree): Promise<Finding[]> {
  const { wrapper, work, context } = tree;
  const rules = await wrapper.rules?.();
  if (!rules) {
    if (!tree.violations) return [];
    const broken = tree.violations.map(({ fault, message }) => ({
      property: fault,
      holds: false,
      reason: message,
      isRule: true,
    }));
    return broken.length > 0 ? broken : [{ property: 'Rules', holds: true, reason: 'None is broken', isRule: true }];
  }
  const findings: Finding[] = await checkTree(tree);
  // The type works out its own heights as it takes a tree over, so what the input states is read again.
  const isAsWritten = rules.checkStated && tree.format !== undefined && work.operations.length === 0;
  const written = isAsWritten
    ? await readGivenTree(work.input, context.settings[FORMAT_SETTING], work.extension)
    : undefined;
  const stated = written ? rules.checkStated?.(rules.decode?.(written.roots) ?? written.roots) : undefined;
  return [...findings, ...(stated ?? []).map((check) => ({ ...check, isRule: true }))];
}
