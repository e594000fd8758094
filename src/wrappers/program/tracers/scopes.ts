import type { AnyNode, Pattern } from 'acorn';

export const isFunction = (node: AnyNode): boolean => /^(?:Arrow)?Function(?:Declaration|Expression)$/.test(node.type);

/** The nodes directly below one, in the order of the text. */
export function partsOf(node: AnyNode): AnyNode[] {
  const parts = Object.values(node)
    .flat()
    .filter((part): part is AnyNode => typeof part?.type === 'string');
  return [...new Set(parts)].sort((a, b) => a.start - b.start);
}

/** Every node from `top` down, but for those inside a node that `isClosed`. */
export function descendantsOf(top: AnyNode, isClosed: (node: AnyNode) => boolean = () => false): AnyNode[] {
  const nodes = [top];
  for (const node of nodes) if (node === top || !isClosed(node)) for (const part of partsOf(node)) nodes.push(part);
  return nodes;
}

/** The variables and the fields that a pattern assigns to. */
function targetsOf(pattern: AnyNode): AnyNode[] {
  switch (pattern.type) {
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) => targetsOf(each.type === 'Property' ? each.value : each));
    case 'ArrayPattern':
      return pattern.elements.flatMap((each) => (each ? targetsOf(each) : []));
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'RestElement':
      return targetsOf(pattern.argument);
    case 'ParenthesizedExpression':
      return targetsOf(pattern.expression);
    default:
      return [pattern];
  }
}

/** What a node itself writes to. */
export function writtenBy(node: AnyNode): AnyNode[] {
  if (node.type === 'AssignmentExpression' || node.type === 'ForOfStatement' || node.type === 'ForInStatement')
    return targetsOf(node.left);
  const writes = node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete');
  return writes ? targetsOf(node.argument) : [];
}

export const namesAmong = (nodes: readonly AnyNode[]): string[] =>
  nodes.flatMap((node) => (node.type === 'Identifier' ? node.name : []));

export const namesIn = (patterns: readonly Pattern[]): string[] => namesAmong(patterns.flatMap(targetsOf));

/** The variables that a statement declares. Functions are left out, since they are never shown. */
export function declaredBy(statement: AnyNode | null | undefined): string[] {
  if (statement?.type === 'ClassDeclaration') return statement.id ? [statement.id.name] : [];
  return statement?.type === 'VariableDeclaration' ? namesIn(statement.declarations.map(({ id }) => id)) : [];
}

/** The `var`s of a function or a program, which can be read anywhere in it. */
export function hoistedIn(top: AnyNode): string[] {
  return descendantsOf(top, (node) => isFunction(node) || node.type === 'StaticBlock').flatMap((node) =>
    node.type === 'VariableDeclaration' && node.kind === 'var' ? declaredBy(node) : [],
  );
}

/** The names that a program assigns to and never declares, which makes them fields of the global object. */
export function undeclaredIn(program: AnyNode): string[] {
  const nodes = descendantsOf(program);
  const declared = new Set(nodes.flatMap((node) => ('params' in node ? namesIn(node.params) : declaredBy(node))));
  return [...new Set(namesAmong(nodes.flatMap(writtenBy)))].filter((name) => !declared.has(name));
}
