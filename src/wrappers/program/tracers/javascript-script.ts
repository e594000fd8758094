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

/** `opening` goes before the main file's text, and the function `driver` is handed the tracer's watcher after its end. */
export function javascriptScript(
  sources: Sources,
  settings: Settings,
  isTyped: boolean,
  { opening = '', driver = '' } = {},
): string {
  const lists = new Map<string, number>();
  const name = settings.wrapper?.trim() ?? '';
  const wrapper = /^[\p{L}_$][\p{L}\d_$]*$/u.test(name) ? name : 'undefined';
  const files = moduleList(sources, isTyped, '$$t,$$f', (text, program, index) => {
    const body = instrument(text, program, lists, index * LINES_A_FILE);
    return index === 0 ? `${opening}$$t.wrapper(() => ${wrapper});\n${body}` : body;
  });
  const nameLists = Array.from(lists.keys(), (key) => (key ? key.split(',') : []));
  const options = JSON.stringify({ ...tracerOptions(settings), nameLists });
  // The program is outside the function that holds the tracer, so it sees none of the tracer's names.
  return `(() => {\n${JAVASCRIPT_START}${tracer}\n${rejections}\n${mirror}\nreturn createTracer(${options}, furnish, createMirror);\n})()
.run(${files},${driver});`;
}
