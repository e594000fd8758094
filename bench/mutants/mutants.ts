import { contained } from '../../src/cli/run-contained.ts';
import { SeededRandom } from '../../src/core/seeded-random.ts';
import type { Verdict } from '../../src/core/verdict.ts';
import { drive } from '../../src/engine/drive.ts';
import { emptyWork } from '../../src/engine/work.ts';
import type { Run } from '../../src/protocol/program.ts';
import type { Findings } from '../../src/wrappers/program/testing/findings.ts';
import { BUILT_IN } from '../../src/wrappers/registry.ts';
import { median, printTable, target } from '../figures.ts';
import { mutantsOf } from './mutate.ts';
import { faultsIn } from './oracle.ts';
import { AVL_IN_PYTHON, codeOf, extensionOf, SUBJECTS, type Subject } from './subjects.ts';

const [SAMPLE, SEED] = [15, 1];
/** The time limit of one round is set far off, so that a busy machine changes no verdict. */
const SECONDS = '120';

async function verdictOn(subject: Subject, input: string, run: Run): Promise<Verdict> {
  const settings = { check: subject.check, seconds: SECONDS };
  const work = { ...emptyWork('program'), input, extension: extensionOf(subject), settings };
  const { test } = (await drive(BUILT_IN, work, 'test', run)).findings as Findings;
  if (!test) throw new Error(`${subject.file} was not tested`);
  return test.verdict;
}

/** A test ends by tracing a sequence to show. That changes no verdict and would end the interpreter, so it is left out. */
const untraced =
  (run: Run): Run =>
  async (program) =>
    /^(?:Driver|drive)\(/m.test(program.script) ? run(program) : { id: '', output: new Blob() };

/** Tests the programs and a sample of their mutants, and lists each on which the tester and the oracle differ. */
export async function benchMutants(isWanted: (file: string) => boolean): Promise<string[][]> {
  const rows: [string, number[]][] = [];
  const differences: string[][] = [];
  let passed = 0;
  await contained(async (run) => {
    for (const subject of SUBJECTS.filter(({ file }) => isWanted(file))) {
      const code = codeOf(subject);
      const all = mutantsOf(code, extensionOf(subject) === 'py');
      const versions = [{ code, change: 'none' }, ...new SeededRandom(SEED).some(all, SAMPLE)];
      const faults = faultsIn(
        subject,
        versions.map((each) => each.code),
      );
      if (faults[0]) throw new Error(`${subject.file} is not right. ${faults[0]}`);
      let [wrong, caught, others, alarms] = [0, 0, 0, 0];
      for (const [at, { code: input, change }] of versions.entries()) {
        const { answer, reason } = await verdictOn(subject, input, untraced(run));
        const fault = faults[at];
        if (at === 0) passed += Number(answer === 'yes');
        else if (fault) [wrong, caught] = [wrong + 1, caught + Number(answer === 'no')];
        else [others, alarms] = [others + 1, alarms + Number(answer === 'no')];
        if (answer !== (fault ? 'no' : 'yes'))
          differences.push([subject.file, change, fault ?? 'right', `${answer}: ${reason}`]);
      }
      rows.push([subject.file, [all.length, wrong, caught, others, alarms]]);
    }
  });
  const totals = rows[0][1].map((_, at) => rows.reduce((sum, [, counts]) => sum + counts[at], 0));
  printTable(
    `Mutants, ${SAMPLE} of each program`,
    ['Program', 'Possible', 'Wrong', 'Caught', 'Not wrong', 'False alarms'],
    [...rows, ['All', totals] as const].map(([name, counts]) => [name, ...counts.map(String)]),
  );
  printTable(
    'Where the tester and the oracle differ',
    ['Program', 'Changed line', 'Oracle', 'Tester'],
    differences.map((cells) => cells.map((cell) => cell.replaceAll('|', '\\|'))),
  );
  const [, wrong, caught, others, alarms] = totals;
  return [
    target(`Wrong mutants that are caught, of ${wrong}`, (100 * caught) / wrong, 'at least', 95, '%'),
    target(`False alarms on the other ${others}`, alarms, 'at most', 0, ''),
    target(`Right programs that pass, of ${rows.length}`, passed, 'at least', rows.length, ''),
  ];
}

/** Times a whole test of a right program, from the moment at which a new interpreter is up. */
export async function benchVerdict(): Promise<string[]> {
  const times: number[] = [];
  let covered = '';
  while (times.length < 5) {
    let start = 0;
    const onStart = (): void => {
      start ||= performance.now();
    };
    const { answer, reason } = await contained((run) => verdictOn(AVL_IN_PYTHON, codeOf(AVL_IN_PYTHON), run), onStart);
    times.push((performance.now() - start) / 1000);
    const count = Number(/([\d,]+) operations/.exec(reason)?.[1].replaceAll(',', ''));
    if (answer !== 'yes' || !(count >= 2_000)) throw new Error(`The AVL tree did not pass 2,000 operations. ${reason}`);
    covered = count.toLocaleString('en-US');
  }
  return target(`Verdict on a right AVL tree in Python, ${covered} operations`, median(times), 'at most', 3, ' s');
}
