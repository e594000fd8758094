import type { Clues, Rating } from '../../../protocol/format.ts';
import { isSource } from '../clues.ts';

const JAVASCRIPT =
  /^(?:(?:export|async|const|let|var) +\S[^\n]*[=({;]|function[ *][\w$ ]*\(|class +[\w$]+[^:\n]*\{|import +.*['"]|(?:import|export) ?[{*]|export default |(?:if|for|while|switch) *\(.*[;{]|(?:try|do) *\{|await +[\w$.]+\(|new +[A-Z][\w$.]*\(|module\.exports\b|[\w$]+(?:\.[\w$]+){2,} = |['"]use strict|[(!;]+(?:async +)?function\b|[\w$]+(?:\.[\w$]+)+\(|[\w$.]+ [-+*/]?= .*[;{]$|[\w$]+\(.*(?:\);|[\w)] [-+*/<>] [\w(]))|^[^\n"]*[\w)] => /m;
const TYPE_DECLARATION =
  /^(?:export +)?(?:declare +(?:const|let|var|function|class|module|global|namespace)\b|(?:interface|enum|const enum|namespace|abstract class) +[\w$.]+[^\n]*\{|type +[\w$]+(?:<.*>)? *=|import type |@[A-Z]\w+\()/m;
const ANNOTATION =
  /\b(?:const|let|var) +[\w$]+ *: *\S|\): *[A-Za-z_{[(][^\n;]*(?:\{|=>)|\([\w$]+\??: *[A-Za-z{[(]| as (?:const|[A-Z]\w*[;,)])|\b(?:private|readonly|implements) +[\w$]|\btype +[A-Z]\w*,|\w<[A-Z]\w*(?:\[\])?>\(/;
const TAG = /(?:[=(?:&>]|\breturn)\s*<(?:>|[A-Za-z][\w.]*(?:\s+[\w{][^<>]*)?\s*\/?>)/;

const DECORATED = /^@[\w$.]+(?:\([\s\S]*?\))?\s+(?:@[\w$.]+.*\s+)*(?:export +(?:default +)?)?class +[\w$]+[^:\n]*\{/;
const STATEMENT =
  /^\s*(?:(?:const|let|var) +[\w$[{][^=]*=|function\b|return\b.*;$|export |import .*['"]|console\.\w+\()|[\w)] => |[!=]==/;
const OTHER_LANGUAGE =
  /^\s*(?:#include|package |using |def |fn |func |pub |public |(?:static +)?(?:int|void|char|bool|float|double) )/m;

/** Minified code has no spaces to be told by, but statements and calls follow each other closely. */
function isMinified(head: string): boolean {
  const [line] = head.split('\n');
  if (/^(?:import|export)[{*"'][^\n]*["';}]/.test(line)) return true;
  return (
    line.length > 60 &&
    !/^[[{<"]/.test(line) &&
    /\bfunction\b[ \w$]*\(|\)=>|\b(?:var|let|const) [\w$]+=/.test(line) &&
    /[;,}][\w$]+[=(.]/.test(line)
  );
}

/** Rates a text as source code of the JavaScript family, whatever its dialect. */
function rateSource(clues: Clues): Rating | false {
  const { head, lines } = clues;
  if (TYPE_DECLARATION.exec(head)?.index === 0) return 'sure';
  if (JAVASCRIPT.exec(head)?.index === 0) {
    // A sentence can begin with "let" or "for", but has none of a program's signs.
    return /[=;{]|\w\(['"`]|\.\w+\(|\bfrom ['"]|^import ['"]|^['"]use /.test(head) &&
      !/^(?:from \S+ import|import [\w.]+$|package )/m.test(head)
      ? 'sure'
      : 'likely';
  }
  if (isMinified(head) || DECORATED.test(head)) return 'sure';
  // A slip in the first line does not make a program anything else.
  const statements = lines.slice(1).filter((line) => STATEMENT.test(line)).length;
  if (
    statements > 0 &&
    isSource(clues) &&
    !OTHER_LANGUAGE.test(clues.text.slice(0, 20_000)) &&
    /^[\w$]+[ .(].*[;{(,)]$/.test(lines[0])
  )
    return 'sure';
  return /^(?:\/\/ |\/\*[\s*]|\/\*$|#!.*\bnode\b)/.test(lines[0]) && 'likely';
}

/** The dialect whose marks the text has is rated as the source is. A wider one may yet read what that cannot. */
export function rateCode(clues: Clues, { types, tags }: { types: boolean; tags: boolean }): Rating | false {
  const rating = rateSource(clues);
  if (!rating) return false;
  const top = clues.text.slice(0, 20_000).replace(/\/\*[\s\S]*?\*\/|\/\/.*|'[^'\n]*'|"[^"\n]*"/g, "''");
  const hasTypes = !isMinified(clues.head) && (TYPE_DECLARATION.test(top) || ANNOTATION.test(top));
  const hasTags = TAG.test(top) && /<\/|\/>/.test(top);
  if (types === hasTypes && tags === hasTags) return rating;
  return rating === 'sure' && 'kindred';
}
