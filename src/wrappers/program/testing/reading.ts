import type { Execution } from '../../../protocol/program.ts';
import type { Reading, Trace } from '../../../protocol/reading.ts';
import type { TypeRegistry } from '../../../protocol/registry.ts';
import type { Settings } from '../../../protocol/settings.ts';
import { textbookResult } from '../checks/textbook.ts';
import { playbackOf } from '../playback.ts';
import type { Drawn } from '../shapes/shape.ts';
import { LINES_A_FILE } from '../sources/sources.ts';
import { type Findings, questionIn } from './findings.ts';
import { movesText } from './moves.ts';

function nodeLabelled(roots: readonly Drawn[], label: string | undefined): Drawn | undefined {
  const nodes = new Set(roots);
  for (const { children } of nodes) for (const child of children) if (child) nodes.add(child);
  return [...nodes].find((node) => node.label === label);
}

/** The reading of a run whose driver is ours: that of a test, or of the user's own operations. */
export async function drivenReading(
  execution: Execution,
  given: Settings,
  isPython: boolean,
  registry: TypeRegistry,
): Promise<Reading<Drawn>> {
  const { moves, sources, notices: found, ...findings } = execution.findings as Findings;
  const isStale = findings.test && findings.test.question !== questionIn(given);
  const test = isStale ? undefined : findings.test;
  const made =
    test?.breach || moves.length === 0
      ? []
      : [`Shown after ${movesText(moves.slice(-12))}${moves.length > 12 ? ', the last of them' : ''}`];
  const notices = isStale
    ? ['The settings have changed since the test. “Test code” makes it again']
    : [...found, ...made];
  if (!sources) return { roots: () => [], notices, verdict: test?.verdict };

  const settings = { ...given, ...findings.settings, check: findings.test ? 'none' : given.check };
  const playback = await playbackOf({ sources, settings }, isPython, execution, registry.find(settings.check));
  const steps = playback.replay?.trace as Trace<Drawn>;
  const { breach } = test ?? {};
  const type = breach && (await registry.get(breach.check).load());
  const textbook =
    type && breach.operation && (await textbookResult(type, breach.convention, breach.before, breach.operation));
  const offender = (): Drawn | undefined => nodeLabelled(playback.roots(), breach?.offender);
  // The driver's lines come after the user's own, and are not in the editor.
  const ownLines = execution.input.split(/\r\n?|\n/).length;
  const own = (line = 0): number => (line > ownLines && line < LINES_A_FILE ? 0 : line);
  let isOver = true;
  const seek: Trace<Drawn>['seek'] = (index) => {
    const step = steps.seek(index);
    const inputLines = step.inputLines && { ran: own(step.inputLines.ran), next: own(step.inputLines.next) };
    isOver = index === steps.length - 1;
    if (!isOver || !breach) return { ...step, inputLines };
    const node = offender();
    return { sentence: breach.sentence, faulty: true, nodes: node ? [node] : [], inputLines };
  };
  const trace = { length: steps.length, seek, rewind: () => void seek(steps.length - 1) };
  const driven = { ...playback, notices, replay: { trace, notices }, alternatives: [] };
  // An empty tree is no failure here, as it is known where the tree is.
  if (!test) return { ...driven, failure: /holds no tree/.test(playback.failure ?? '') ? undefined : playback.failure };
  return {
    ...driven,
    verdict: test.verdict,
    failure: undefined,
    printed: undefined,
    beside: () => textbook,
    violations() {
      const node = isOver && breach?.fault && offender();
      return node ? [{ ...breach.fault.rule, node, message: breach.sentence }] : [];
    },
  };
}
