import { LIMITS } from '../../../core/limits.ts';
import type { Settings } from '../../../protocol/settings.ts';

/** What either tracer is told beside the program. */
export function tracerOptions({ stdin = '', wrapper = '', variable = '' }: Settings): object {
  return {
    // A setting is one line of text.
    stdin: stdin.replaceAll('\\n', '\n'),
    wrapper: wrapper.trim(),
    variable: variable.trim(),
    steps: LIMITS.programSteps,
    idle: LIMITS.idleSteps,
    output: LIMITS.printedCharacters,
    items: LIMITS.tracedItems,
    wrapped: LIMITS.wrappedNodes,
  };
}
