/** Several trees that are drawn together. It may be given wherever a tree's root is. */
export class Forest<Node> {
  readonly roots: readonly Node[];

  constructor(roots: Iterable<Node>) {
    this.roots = [...roots];
  }
}
