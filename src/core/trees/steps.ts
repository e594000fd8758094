import type { Recorder, Step } from '../recorder.ts';
import { shortened } from '../text.ts';

/** Changes a field: through the recorder if there is one, so that the change can be taken back. */
export function write<Target extends object, Field extends keyof Target>(
  recorder: Pick<Recorder<never>, 'write'> | undefined,
  target: Target,
  field: Field,
  value: Target[Field],
): void {
  if (recorder) recorder.write(target, field, value);
  else target[field] = value;
}

/** A step at one line of pseudocode. Empty slots among `nodes` are left out. */
export function atLine<Node>(
  code: readonly string[],
  line: number,
  sentence: string,
  ...nodes: (Node | null | undefined)[]
): Step<Node> {
  return { sentence, code, line, nodes: nodes.filter((node) => node !== null && node !== undefined) };
}

/** Call it as `say?.(…)`, so that no sentence is built when nobody listens. */
export type Narrator<Node> =
  ((line: number, sentence: string, ...nodes: (Node | null | undefined)[]) => void) | undefined;

/** Reports steps that share one listing. */
export function narrator<Node>(
  recorder: Pick<Recorder<Node>, 'step'> | undefined,
  code: readonly string[],
): Narrator<Node> {
  return recorder && ((line, sentence, ...nodes) => recorder.step(atLine(code, line, sentence, ...nodes)));
}

/** A key as it stands in a sentence: cut if long, and quoted if its ends would be unclear. */
export function named(key: unknown): string {
  if (typeof key === 'number') return String(key);
  const text = shortened(String(key));
  return text === '' || /\s/.test(text) ? `"${text}"` : text;
}

/** "7 < 9", given the result of comparing the two. */
export function comparison(a: unknown, order: number, b: unknown): string {
  return `${named(a)} ${order < 0 ? '<' : order > 0 ? '>' : '='} ${named(b)}`;
}
