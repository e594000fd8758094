import { parse } from 'acorn';
import { transform } from 'sucrase';
import { InputError, messageOf } from '../../../core/errors.ts';
import { errorAt } from '../../../core/places.ts';
import { lineRange } from '../../../core/text.ts';
import type { Settings } from '../../../protocol/settings.ts';
import environment from './environment.js?raw';
import { instrument } from './instrument.ts';
import mirror from './mirror.js?raw';
import { tracerOptions } from './options.ts';
import rejections from './rejections.js?raw';
import tracer from './tracer.js?raw';
import values from './values.js?raw';

function parsed(text: string): ReturnType<typeof parse> {
  return parse(text, {
    ecmaVersion: 2023,
    locations: true,
    preserveParens: true,
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
  });
}

/** Both parsers say where they failed. Types are taken out line for line, so the line is the user's own. */
function syntaxError(error: unknown, source: string): InputError {
  const { line, column } = (error as { loc?: { line: number; column: number } }).loc ?? {};
  const cause = `SyntaxError: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`;
  if (line === undefined) return new InputError(cause);
  const { start, end } = lineRange(source, line);
  return errorAt(cause, source, Math.min(start + (column ?? 0), end));
}

export function javascriptScript(source: string, settings: Settings, isTyped: boolean): string {
  let instrumented: ReturnType<typeof instrument>;
  try {
    const plain = source.replace(/^#!/, '//');
    const text = isTyped ? transform(plain, { transforms: ['typescript'], disableESTransforms: true }).code : plain;
    instrumented = instrument(text, parsed(text));
  } catch (error) {
    throw syntaxError(error, source);
  }
  const { body, nameLists } = instrumented;
  const options = JSON.stringify({ ...tracerOptions(settings), nameLists });
  const name = settings.wrapper?.trim() ?? '';
  const wrapper = /^[\p{L}_$][\p{L}\d_$]*$/u.test(name) ? name : 'undefined';
  const strict = /^\s*(['"])use strict\1/.test(source) ? '"use strict";' : '';
  // The program is outside the function that holds the tracer, so it sees none of the tracer's names.
  return `(() => {\n${tracer}\n${values}\n${rejections}\n${environment}\n${mirror}\nreturn createTracer(${options}, furnish, createMirror);\n})()
.run(async function ($$t, $$f) {${strict}$$t.wrapper(() => ${wrapper});\n${body}\n});`;
}
