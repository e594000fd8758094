import { type Datum, isList, LEVEL_END, written } from './datum.ts';
import { caseError, type Example, type Given } from './examples.ts';
import { addNodes, type NodeForm, type NodeRow, type NodeShape, type Passed } from './nodes.ts';
import { usesField } from './predefined.ts';
import type { Parameter, Signature } from './signature.ts';

export type Argument = readonly [name: string, value: Passed | { readonly variable: string }];

/** One call. With `isNew` it makes the object whose methods the later calls are. */
export interface JobCall {
  readonly name: string;
  readonly isNew?: boolean;
  /** The class whose static method it is. */
  readonly of?: string;
  readonly args: readonly Argument[];
}

/** What a guest does for one case: build the nodes, name the `shown` values, and make the calls. */
export interface Job {
  readonly nodes: readonly NodeRow[];
  readonly shown: readonly Argument[];
  readonly calls: readonly JobCall[];
  /** The call at which the steps begin. */
  readonly firstShown: number;
  /** A tree that is returned takes the place of the arguments in the last picture. */
  readonly returnsTree: boolean;
}

/** What an input stands for. */
export type Role = 'plain' | 'tree' | 'trees' | 'chain' | 'chains' | 'node' | 'nodes';

const NODE_TYPE = /Node|Tree/;
const TREE_NAME = /^(?:\w*[rR]oot|tree|node|t|[pqab]|original|cloned)_?[\dA-Z]?$/;
const NODE_FIELD = '\\??\\.(?:val|left|right|children|parent|next)\\b';

/** A type says what an input is. Without one, the code's use of it does, and then its name. */
export function roleOf({ name, type }: Parameter, given: Given, code: string): Role {
  const { value } = given;
  const uses = (pattern: string): boolean => new RegExp(pattern.replaceAll('@', `(?<![.\\w])${name}\\b`)).test(code);
  if (NODE_TYPE.test(type)) {
    const isMany = /(?:list|array|sequence)\s*[[<]|\[\]/i.test(type);
    if (!isList(value)) return value === null ? 'plain' : 'node';
    if (type.includes('ListNode')) return isMany ? 'chains' : 'chain';
    return !isMany ? 'tree' : value.some(isList) ? 'trees' : 'nodes';
  }
  if (/int|float|str|bool|number|list|\[\]/i.test(type) || value === null) return 'plain';
  if (!isList(value)) {
    const isNumber = uses('\\.(?:val|data)\\s*[-+<>=!]+\\s*@(?![.?])|@\\s*[-+<>=!]+\\s*\\w+\\.(?:val|data)');
    const isCompared = uses(
      '\\b(?:root|node|cur\\w*)\\s*(?:[=!]==?|is|is not)\\s*@|@\\s*(?:===?|is)\\s*(?:root|node)\\b(?!\\.)',
    );
    return uses(`@${NODE_FIELD}`) || (!isNumber && (isCompared || /^[pq]$/.test(name))) ? 'node' : 'plain';
  }
  if (value.some(isList)) return 'plain';
  if (/^(?:head\w?|l\d|list\d)$/.test(name) && /\.next\b/.test(code)) return 'chain';
  const isTreeName = TREE_NAME.test(name) || TREE_NAME.test(given.name ?? '');
  return uses(`@${NODE_FIELD}`) || (isTreeName && !uses('@\\[|len\\(@|@\\.length')) ? 'tree' : 'plain';
}

/** The shape of the tree that a parameter takes. */
export const shapeOf = ({ type }: Pick<Parameter, 'type'>, code: string): NodeShape =>
  usesField(code, 'children') && (!usesField(code, 'left') || /\b_?Node\b/.test(type)) ? 'n-ary' : 'binary';

function classOf({ type }: Parameter, shape: NodeShape, code: string): string {
  if (shape === 'chain') return 'ListNode';
  const typed = /\b\w*(?:Node|Tree)\w*/.exec(type)?.[0];
  const isNode = shape === 'n-ary' || (/\bNode\b/.test(code) && !/\bTreeNode\b/.test(code));
  return typed ?? (isNode ? 'Node' : 'TreeNode');
}

/** Builds the arguments of the calls of one case. A node that is given by its value is looked for in the first tree. */
export class Builder {
  readonly nodes: NodeRow[] = [];
  readonly #code: string;
  readonly #text: string;

  constructor(code: string, text: string) {
    [this.#code, this.#text] = [code, text];
  }

  argument(parameter: Parameter, given: Given): Argument {
    const { value, start } = given;
    const role = roleOf(parameter, given, this.#code);
    const fail = (cause: string): never => {
      throw caseError(cause, this.#text, start);
    };
    const built = (items: Datum): Passed => {
      const shape = role.startsWith('chain') ? 'chain' : shapeOf(parameter, this.#code);
      const kind = classOf(parameter, shape, this.#code);
      const root = isList(items)
        ? addNodes(this.nodes, items, shape, kind, /\.parent\b/.test(this.#code) && kind !== 'TreeNode')
        : undefined;
      return root === undefined ? fail(`this is no ${shape} tree in level order, as a value has no parent`) : root;
    };
    const found = (wanted: Datum): Passed => {
      const node = this.nodes.findIndex((each) => written(each.value as Datum) === written(wanted));
      return node >= 0 ? { node } : fail(`${parameter.name} is a node, but no node has the value ${written(wanted)}`);
    };
    // With no tree to find them in, a list of nodes is all the nodes of one.
    if (role === 'nodes' && this.nodes.length === 0 && built(value))
      return [parameter.name, this.nodes.map((_, node) => ({ node })).reverse()];
    const make = role.startsWith('node') ? found : built;
    return [parameter.name, role === 'plain' ? value : role.endsWith('s') ? (value as Datum[]).map(make) : make(value)];
  }

  argumentsOf({ parameters }: Pick<Signature, 'parameters'>, inputs: readonly Given[]): Argument[] {
    return inputs.map((given, at) =>
      this.argument(parameters[at] ?? { name: `argument ${at + 1}`, type: '', isOptional: true }, given),
    );
  }
}

/** The examples show how a node that is returned is written. Without any, one that was given by value is written so. */
export function formOf(examples: readonly Example[], takesNodes: boolean, returns: string): NodeForm {
  const outputs = examples.flatMap(({ expected }) => (expected === undefined || expected === null ? [] : [expected]));
  if (outputs.some((each) => isList(each) && each.includes(LEVEL_END))) return 'levels';
  if (outputs.length === 0) return takesNodes && !/\[\]|List\[/.test(returns) ? 'value' : 'tree';
  // A node that is returned in place of a number is not taken for its value.
  const returnsNode = returns ? NODE_TYPE.test(returns) : takesNodes;
  return outputs.some(isList) || !(returnsNode || returns === 'void') ? 'tree' : 'value';
}
