/** The worked examples of one type, which its folder keeps in examples.testkit.ts. Settings are written `a=1 b=2`. */
export interface Examples {
  /** The tree that the operations leave. Where the title names a source, this is its published answer. */
  readonly trees?: readonly [title: string, settings: string, input: string, operations: string, shape: string][];
  /** What the operations answer, with ` / ` between them. */
  readonly answers?: readonly [settings: string, input: string, operations: string, answer: string | RegExp][];
  readonly refusals?: readonly [settings: string, input: string, operations: string, error: RegExp][];
  /** Given trees that break one rule. */
  readonly violations?: readonly [settings: string, input: string, message: RegExp][];
}
