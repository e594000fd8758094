/** An expression that a panel offers to start from. */
export interface Example {
  readonly expression: string;
  /** Where the expression is too long to be its own title. */
  readonly title?: string;
}
