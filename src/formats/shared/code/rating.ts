import type { Clues, Rating } from '../../../protocol/format.ts';

const JAVASCRIPT =
  /^(?:(?:export|async|const|let|var) +\S[^\n]*[=({;]|function[ *][\w$ ]*\(|class +[\w$]+[^:\n]*\{|import +.*['"]|(?:import|export) ?[{*]|export default |(?:if|for|while|switch) *\(.*[;{]|(?:try|do) *\{|await +[\w$.]+\(|new +[A-Z][\w$.]*\(|module\.exports\b|[\w$]+(?:\.[\w$]+){2,} = |['"]use strict|[(!;]+(?:async +)?function\b|[\w$]+(?:\.[\w$]+)+\(|[\w$.]+ [-+*/]?= .*[;{]$|[\w$]+\(.*(?:\);|[\w)] [-+*/<>] [\w(]))|^[^\n"]*[\w)] => /m;
const TYPE_DECLARATION =
  /^(?:export +)?(?:declare +(?:const|let|var|function|class|module|global|namespace)\b|(?:interface|enum|const enum|namespace|abstract class) +[\w$.]+[^\n]*\{|type +[\w$]+(?:<.*>)? *=|import type |@[A-Z]\w+\()/m;
const ANNOTATION =
  /\b(?:const|let|var) +[\w$]+ *: *\S|\): *[A-Za-z_{[(][^\n;]*(?:\{|=>)|\([\w$]+\??: *[A-Za-z{[(]| as (?:const|[A-Z]\w*[;,)])|\b(?:private|readonly|implements) +[\w$]|\btype +[A-Z]\w*,|\w<[A-Z]\w*(?:\[\])?>\(/;
const TAG = /(?:[=(?:&>]|\breturn)\s*<(?:>|[A-Za-z][\w.]*(?:\s+[\w{][^<>]*)?\s*\/?>)/;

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
  return /^(?:\/\/ |\/\*[\s*]|\/\*$|#!.*\bnode\b)/.test(lines[0]) && 'likely';
}

/** The dialect whose marks the text has is rated as the source is. A wider one may yet read what that cannot. */
export function rateCode(clues: Clues, { types, tags }: { types: boolean; tags: boolean }): Rating | false {
  const rating = rateSource(clues);
  if (!rating) return false;
  const top = clues.text.slice(0, 20_000).replace(/\/\*[\s\S]*?\*\/|\/\/.*|'[^'\n]*'|"[^"\n]*"/g, "''");
  const hasTypes = TYPE_DECLARATION.test(top) || ANNOTATION.test(top);
  const hasTags = TAG.test(top) && /<\/|\/>/.test(top);
  if (types === hasTypes && tags === hasTags) return rating;
  return rating === 'sure' && 'kindred';
}
