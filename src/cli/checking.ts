import type { Gap } from '../core/gaps.ts';
import { EXIT_STATUS } from '../core/verdict.ts';
import { type Checked, type Finding, isBroken } from '../engine/check.ts';
import { checkInput } from '../engine/check-input.ts';
import { ANSWERS } from '../engine/verdict.ts';
import type { Work } from '../engine/work.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { writeOutput } from './files.ts';
import { tell } from './terminal.ts';

/** Prints each rule, or a line for each tree of a log, and then the verdict. */
export async function printCheck(registry: TypeRegistry, work: Work, gaps: readonly Gap[]): Promise<void> {
  const { verdict, findings, trees = [], notices = [] } = await checkInput(registry, work, gaps);
  for (const notice of notices)
    if (!verdict.reason.includes(notice) && !findings.some(({ reason }) => notice.includes(reason))) tell(notice);
  const remark = work.type === registry.general ? '' : '. This type does not demand it';
  const lines = [
    ...findings.map((finding) => lineOf(finding) + (finding.isRule ? '' : remark)),
    ...trees.flatMap((tree) => linesOf(tree.title, tree)),
    `${ANSWERS[verdict.answer]} ${verdict.reason}`,
  ];
  await writeOutput(undefined, lines.join('\n'));
  process.exitCode = EXIT_STATUS[verdict.answer];
}

function lineOf({ property, holds, reason }: Finding): string {
  return `${property}: ${holds ? 'yes' : 'no'}. ${reason}`;
}

function linesOf(title: string, { verdict, findings }: Checked): string[] {
  if (verdict.answer === 'yes') return [`${title}: every rule holds`];
  if (verdict.answer === 'cannot tell') return [`${title}: cannot tell`, `  ${verdict.reason}`];
  return [`${title}: broken`, ...findings.filter(isBroken).map((finding) => `  ${lineOf(finding)}`)];
}
