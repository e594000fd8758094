import type { Settings } from '../../../protocol/settings.ts';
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
  const bytes = new TextEncoder().encode(JSON.stringify([options, sources]));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `${modules}\noptions, files = json.loads(bytes.fromhex('${hex}'))\nmodules = Modules(files, ${LINES_A_FILE})\n`;
}

export function pythonScript(sources: Sources, settings: Settings): string {
  return `${pythonStart(sources, tracerOptions(settings))}${tracer}\n${mirror}\nTracer(options).run(modules)\n`;
}
