import type { Expression } from '../../core/expression/syntax.ts';

/** A node of the parse tree, with what the canvas shows of it. Neither part changes what the node means. */
export interface ExpressionNode extends Expression {
  children: readonly ExpressionNode[];
  /** The value of the subtree, when values are shown. */
  preview?: string;
  /** The value that stands in for the subtree, during a stepped evaluation. */
  reduced?: string;
  /** On a root, the text that was read. */
  source?: string;
}
