/** A panel offers these expressions to start from. */
export interface Example {
  readonly expression: string;
  /** A title stands in for an expression that is too long for a button. */
  readonly title?: string;
}
