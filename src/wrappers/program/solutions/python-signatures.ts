import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/python';
import type { Parameter, Signature } from './signature.ts';

function childrenOf(parent: SyntaxNode | null): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = parent?.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

const definitionsIn = (parent: SyntaxNode | null): SyntaxNode[] =>
  childrenOf(parent).flatMap((node) => (node.name === 'DecoratedStatement' ? childrenOf(node) : node));

/** It returns nothing if a syntax error may have hidden the functions. */
export function pythonSignatures(code: string): Signature[] | undefined {
  const textOf = (node: SyntaxNode | null): string => (node ? code.slice(node.from, node.to) : '');

  function returnsValue(body: SyntaxNode | null): boolean {
    let isSo = false;
    body?.cursor().iterate(({ name, from, to }) => {
      isSo ||= /^(?:Return|Yield)/.test(name) && !/^return\s*(?:None)?\s*$/.test(code.slice(from, to));
      return name !== 'FunctionDefinition';
    });
    return isSo;
  }

  function signatureOf(node: SyntaxNode, owner?: string): Signature {
    const body = textOf(node.getChild('Body'));
    const parameters: Parameter[] = [];
    for (const part of childrenOf(node.getChild('ParamList'))) {
      const [name, before] = [textOf(part), textOf(part.prevSibling)];
      if (part.name === 'VariableName' && before !== '=') {
        const type = new RegExp(`:type ${name}:(.*)`).exec(body)?.[1] ?? '';
        parameters.push({ name, type, isOptional: before.startsWith('*') });
      } else if (part.name === 'TypeDef') parameters.push({ ...(parameters.pop() as Parameter), type: name });
      else if (name === '=') parameters.push({ ...(parameters.pop() as Parameter), isOptional: true });
    }
    const isStatic = node.parent?.getChildren('Decorator').some((each) => textOf(each).includes('staticmethod'));
    const declared = textOf(node.getChild('TypeDef')) || (/:rtype:(.*)/.exec(body)?.[1] ?? '');
    const isVoid = declared ? /^\W*(?:None|void)\b(?!\s*\|)/.test(declared) : !returnsValue(node.getChild('Body'));
    return {
      name: textOf(node.getChild('VariableName')).replace('__init__', 'constructor'),
      owner,
      parameters: parameters.slice(owner && !isStatic ? 1 : 0),
      returns: isVoid ? 'void' : declared,
      body,
    };
  }

  const functionsIn = (parent: SyntaxNode | null, owner?: string): Signature[] =>
    definitionsIn(parent).flatMap((node) => {
      if (node.name === 'FunctionDefinition') return signatureOf(node, owner);
      const isClass = node.name === 'ClassDefinition' && !owner;
      return isClass ? functionsIn(node.getChild('Body'), textOf(node.getChild('VariableName'))) : [];
    });
  const signatures = functionsIn(parser.parse(code).topNode);
  return signatures.length === 0 && /\bdef\b/.test(code) ? undefined : signatures;
}
