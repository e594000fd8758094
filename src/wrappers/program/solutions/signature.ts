export interface Parameter {
  readonly name: string;
  /** Its type as an annotation or a comment gives it, or nothing. */
  readonly type: string;
  readonly isOptional: boolean;
}

/** A function of the top level, or a method of a class there. A constructor is named `constructor`. */
export interface Signature {
  readonly name: string;
  readonly owner?: string;
  readonly isStatic?: boolean;
  readonly parameters: readonly Parameter[];
  /** The type of its result, which is `void` if it is declared or seen to return nothing. */
  readonly returns: string;
  readonly body: string;
}
