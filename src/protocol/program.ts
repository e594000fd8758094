export type Interpreter = 'python' | 'javascript';

/**
 * What a type wants run. Reading never runs it: a host does, in a sandbox, and only when its user says so.
 * A Python script reports by writing to standard output. A JavaScript one calls `write(text)`, and may call `halt()`.
 */
export interface Program {
  readonly interpreter: Interpreter;
  readonly script: string;
  /** How long it may run, not counting the start of the interpreter. */
  readonly seconds: number;
}

/** What a run of a program left. Its text came from a stranger's code, so whoever reads it must validate it. */
export interface Execution {
  /** It differs from run to run. */
  readonly id: string;
  /** The input whose program was run. It says nothing about any other. */
  readonly input: string;
  /** All that the script wrote. A blob passes between threads without being copied. */
  readonly output: Blob;
  /** Why the host ended the run, if it did, as a sentence without its full stop. */
  readonly interruption?: string;
}
