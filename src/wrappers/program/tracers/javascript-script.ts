import type { Settings } from '../../../protocol/settings.ts';
import { LINES_A_FILE, type Sources } from '../sources/sources.ts';
import environment from './environment.js?raw';
import { instrument } from './instrument.ts';
import { moduleList } from './javascript-modules.ts';
import mirror from './mirror.js?raw';
import modules from './modules.js?raw';
import { tracerOptions } from './options.ts';
import rejections from './rejections.js?raw';
import tracer from './tracer.js?raw';
import values from './values.js?raw';

/** The start of every JavaScript script. It defines `furnish`, and `linkModules`, which takes a `moduleList`. */
export const JAVASCRIPT_START = `${values}\n${environment}\n${modules}\n`;

/**
 * The text that defines the tracer, an expression that makes one, and the instrumented files.
 * `opening` and `ending` go round the main one's text.
 */
export function tracedParts(
  sources: Sources,
  settings: Settings,
  isTyped: boolean,
  { opening = '', ending = '' } = {},
): Record<'start' | 'tracer' | 'files', string> {
  const lists = new Map<string, number>();
  const name = settings.wrapper?.trim() ?? '';
  const wrapper = /^[\p{L}_$][\p{L}\d_$]*$/u.test(name) ? name : 'undefined';
  const files = moduleList(sources, isTyped, '$$t,$$f', (text, program, index) => {
    const body = instrument(text, program, lists, index * LINES_A_FILE);
    return index === 0 ? `${opening}$$t.wrapper(() => ${wrapper});\n${body}\n${ending}` : body;
  });
  const nameLists = Array.from(lists.keys(), (key) => (key ? key.split(',') : []));
  const options = JSON.stringify({ ...tracerOptions(settings), nameLists });
  const start = `${JAVASCRIPT_START}${tracer}\n${rejections}\n${mirror}`;
  return { start, tracer: `createTracer(${options}, furnish, createMirror)`, files };
}

/** The function `driver` is handed the tracer's watcher after the main file's end. */
export function javascriptScript(
  sources: Sources,
  settings: Settings,
  isTyped: boolean,
  { opening = '', driver = '' } = {},
): string {
  const parts = tracedParts(sources, settings, isTyped, { opening });
  // The program is outside the function that holds the tracer, so it sees none of the tracer's names.
  return `(() => {\n${parts.start}\nreturn ${parts.tracer};\n})()\n.run(${parts.files},${driver});`;
}
