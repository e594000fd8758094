import { type AnyNode, type Identifier, type Literal, type Program, parse } from 'acorn';
import { transform } from 'sucrase';
import { InputError, messageOf } from '../../../core/errors.ts';
import { errorAt, placeAt } from '../../../core/places.ts';
import { lineRange } from '../../../core/text.ts';
import { FILES_SETTING } from '../../../protocol/settings.ts';
import predefined from '../solutions/predefined.js?raw';
import { nodeFields } from '../solutions/predefined.ts';
import { scriptPaths, specifiersIn } from '../sources/imports.ts';
import { LINES_A_FILE, type SourceFile, type Sources } from '../sources/sources.ts';
import { declaredBy, descendantsOf } from './scopes.ts';

// Each file becomes a function, as in Node. Its `import`s and `export`s become calls of a link (`$$m`), which modules.js
// makes. Every line stays where it was.

/** Rewrites a file, which by now is plain JavaScript with no `import` or `export`, into the body of its function. */
export type Rewrite = (text: string, program: Program, index: number) => string;

const parsed = (text: string, isMain: boolean): Program =>
  parse(text, {
    ecmaVersion: 2023,
    locations: true,
    preserveParens: true,
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: isMain,
    allowReturnOutsideFunction: true,
  });

/** Both parsers say where they failed. Types are taken out line for line, so the line is the user's own. */
function syntaxError(error: unknown, { path, text }: SourceFile, index: number): InputError {
  const { line, column } = (error as { loc?: { line: number; column: number } }).loc ?? {};
  const cause = `SyntaxError: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`;
  if (line === undefined) return new InputError(index === 0 ? cause : `${cause} (in ${path})`);
  const { start, end } = lineRange(text, line);
  const at = Math.min(start + (column ?? 0), end);
  if (index === 0) return errorAt(cause, text, at);
  const place = { ...placeAt(text, at), line: index * LINES_A_FILE + line, input: FILES_SETTING };
  return new InputError(`${cause} (line ${line} of ${path}, column ${place.column})`, place);
}

const nameOf = (node: Identifier | Literal): string => JSON.stringify('name' in node ? node.name : node.value);

/** The text without the syntax of modules, and the calls that link its names before it runs. */
function unlinked(source: string, program: Program): { text: string; links: string } {
  let [text, copied, links] = ['', 0, ''];
  function replace(start: number, end: number, replacement: string): void {
    text += source.slice(copied, start) + replacement + source.slice(start, end).replace(/[^\n]/g, '');
    copied = end;
  }
  const offer = (name: string, value: string): void => {
    links += `$$m.exports(${name},()=>${value});`;
  };
  const declares = (node: AnyNode): string[] =>
    'id' in node && node.id ? [(node.id as Identifier).name] : declaredBy(node);
  const nodes = descendantsOf(program).filter(({ type }) =>
    /^(?:Import|Export).*(?:Declaration|Expression)$/.test(type),
  );
  for (const node of nodes.sort((a, b) => a.start - b.start)) {
    if (node.type === 'ImportExpression') replace(node.start, node.start + 'import'.length, '$$m.later');
    else if (node.type === 'ImportDeclaration') {
      const parts = node.specifiers.map((each) => {
        const whole = each.type === 'ImportDefaultSpecifier' ? '"default"' : '"*"';
        const part = each.type === 'ImportSpecifier' ? nameOf(each.imported) : whole;
        links += `$$m.imports(${nameOf(each.local)},${nameOf(node.source)},${part});`;
        return part;
      });
      replace(node.start, node.end, `;$$m.load(${nameOf(node.source)},[${parts}]);`);
    } else if (node.type === 'ExportAllDeclaration') {
      if (node.exported) offer(nameOf(node.exported), `require(${nameOf(node.source)})`);
      replace(node.start, node.end, `;${node.exported ? 'require' : '$$m.exportAll'}(${nameOf(node.source)});`);
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers, source: from } = node;
      for (const name of declaration ? declares(declaration) : []) offer(JSON.stringify(name), name);
      for (const { local, exported } of specifiers)
        offer(nameOf(exported), from ? `$$m.take(${nameOf(from)},${nameOf(local)})` : (local as Identifier).name);
      replace(node.start, declaration?.start ?? node.end, from ? `;require(${nameOf(from)});` : ';');
    } else if (node.type === 'ExportDefaultDeclaration') {
      const declaration = node.declaration as AnyNode;
      const [name] = declaration.type.endsWith('Declaration') ? declares(declaration) : [];
      offer('"default"', name ?? '$$m.default');
      replace(node.start, declaration.start, name ? ';' : ';$$m.default=');
      // A nameless declaration has become an expression, which the next line must not go on with.
      if (!name && declaration.type.endsWith('Declaration')) replace(node.end, node.end, ';');
    }
  }
  return { text: text + source.slice(copied), links };
}

/** The list of files that `linkModules` takes. Each body is a function of `parameters`, and the main one is async. */
export function moduleList(sources: Sources, isTyped: boolean, parameters: string, rewrite: Rewrite): string {
  const indexes = new Map(sources.map(({ path }, index) => [path, index]));
  const entries = sources.map((file, index) => {
    const isMain = index === 0;
    const targets = specifiersIn(file.text).flatMap((specifier) => {
      const path = scriptPaths(file.path, specifier).find((each) => indexes.has(each));
      return path === undefined ? [] : `${JSON.stringify(specifier)}:${indexes.get(path)}`;
    });
    try {
      const plain = file.text.replace(/^#!/, '//');
      const hasTypes = isMain ? isTyped : file.path.endsWith('ts');
      const code = hasTypes ? transform(plain, { transforms: ['typescript'], disableESTransforms: true }).code : plain;
      const program = parsed(code, isMain);
      const { text, links } = unlinked(code, program);
      const body = rewrite(text, text === code ? program : parsed(text, isMain), index);
      const strict = /^\s*(['"])use strict\1/.test(plain) ? '"use strict";' : '';
      const scope = links.includes('$$m.imports') ? 'with($$m.names)' : '';
      const run = `${isMain ? 'async ' : ''}function(${parameters}){${strict}${links}\n${body}\n}`;
      return `{targets:{${targets}},wrap($$m,require,module,exports){${scope}return (${run}).bind(${isMain ? 'undefined' : 'exports'})}}`;
    } catch (error) {
      throw syntaxError(error, file, index);
    }
  });
  return `((${predefined})(${JSON.stringify(nodeFields(sources))}),[${entries.join(',\n')}])`;
}
