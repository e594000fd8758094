import { parse } from '@babel/parser';
import type { AnyNode } from 'acorn';
import { descendantsOf, isFunction } from '../tracers/scopes.ts';
import type { Signature } from './signature.ts';

/** What Babel adds to the nodes that Acorn would give. */
interface Typed {
  readonly typeAnnotation?: AnyNode;
  readonly returnType?: AnyNode;
  readonly optional?: boolean;
  readonly leadingComments?: readonly { readonly value: string }[];
}

function statementsOf(code: string): AnyNode[] {
  try {
    const options = { errorRecovery: true, allowReturnOutsideFunction: true, sourceType: 'unambiguous' } as const;
    return parse(code, { ...options, plugins: ['estree', 'typescript'] }).program.body as unknown as AnyNode[];
  } catch {
    // The run reports a syntax error, with its place.
    return [];
  }
}

export function javascriptSignatures(code: string): Signature[] {
  const textOf = (node: AnyNode | null | undefined): string => (node ? code.slice(node.start, node.end) : '');

  function signatureOf(node: AnyNode | null | undefined, comment: string, name: string, owner?: string): Signature[] {
    if (!node || !('params' in node) || !node.body) return [];
    const parameters = node.params.map((given: AnyNode) => {
      const pattern = (given as { parameter?: AnyNode }).parameter ?? given;
      const target = (pattern.type === 'AssignmentPattern' ? pattern.left : pattern) as AnyNode & Typed;
      const own = /[\p{L}\d_]+/u.exec(textOf(target))?.[0] ?? '';
      const noted = new RegExp(`@param\\s*\\{(.*)\\}\\s*${own}\\b`).exec(comment)?.[1] ?? '';
      const isOptional = pattern.type !== 'Identifier' ? !/^(?:Array|Object)/.test(pattern.type) : !!target.optional;
      return { name: own, type: textOf(target.typeAnnotation) || noted, isOptional };
    });
    const declared = textOf((node as Typed).returnType) || (/@returns?\s*\{(.*?)\}/.exec(comment)?.[1] ?? '');
    const returnsValue =
      node.body.type !== 'BlockStatement' ||
      descendantsOf(node, isFunction).some((each) => each.type === 'ReturnStatement' && each.argument);
    const isVoid = declared ? /^\W*void\W*$/.test(declared) : !returnsValue;
    return [{ name, owner, parameters, returns: isVoid ? 'void' : declared, body: textOf(node.body) }];
  }

  const commentOf = (node: AnyNode): string => (node as Typed).leadingComments?.at(-1)?.value ?? '';

  return statementsOf(code).flatMap((statement) => {
    const comment = commentOf(statement);
    const node = ('declaration' in statement && statement.declaration) || statement;
    if (node.type === 'FunctionDeclaration' && node.id) return signatureOf(node as AnyNode, comment, node.id.name);
    if (node.type === 'VariableDeclaration')
      return node.declarations.flatMap(({ id, init }) =>
        signatureOf(init, comment, /^[^\s:]*/.exec(textOf(id))?.[0] ?? ''),
      );
    if (node.type === 'ClassDeclaration' && node.id)
      return node.body.body.flatMap((member) => {
        if (!('key' in member) || member.key.type !== 'Identifier') return [];
        const found = signatureOf(member.value, commentOf(member), member.key.name, node.id?.name);
        return found.map((each) => ({ ...each, isStatic: member.static }));
      });
    if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return [];
    const [, owner, name] = /^(?:(\w+)\.prototype\.)?(\w+)$/.exec(textOf(node.expression.left)) ?? [];
    return name ? signatureOf(node.expression.right, comment, name, owner) : [];
  });
}
