import type { Settings } from '../../../protocol/settings.ts';
import predefined from '../solutions/predefined.py?raw';
import { nodeFields } from '../solutions/predefined.ts';
import { LINES_A_FILE, type Sources } from '../sources/sources.ts';
import mirror from './mirror.py?raw';
import modules from './modules.py?raw';
import { tracerOptions } from './options.ts';
import tracer from './tracer.py?raw';

/**
 * The start of every Python script. It defines `options`, and `modules`, which holds the program's files.
 * They travel as JSON in hexadecimal, so that no character of theirs can end the string that holds them.
 */
export function pythonStart(sources: Sources, options: object): string {
  const bytes = new TextEncoder().encode(JSON.stringify([options, sources, nodeFields(sources)]));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `${modules}\n${predefined}\noptions, files, fields = json.loads(bytes.fromhex('${hex}'))\npredefine(files, fields)\nmodules = Modules(files, ${LINES_A_FILE})\n`;
}

export const PYTHON_TRACER = `${tracer}\n${mirror}\n`;

export function pythonScript(sources: Sources, settings: Settings): string {
  return `${pythonStart(sources, tracerOptions(settings))}${PYTHON_TRACER}Tracer(options).run(modules)\n`;
}
