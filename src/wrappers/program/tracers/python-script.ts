import type { Settings } from '../../../protocol/settings.ts';
import mirror from './mirror.py?raw';
import { tracerOptions } from './options.ts';
import tracer from './tracer.py?raw';

/** The program travels as JSON in hexadecimal, so that no character of it can end the string that holds it. */
export function pythonScript(source: string, settings: Settings): string {
  const bytes = new TextEncoder().encode(JSON.stringify([tracerOptions(settings), source]));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `${tracer}\n${mirror}\noptions, source = json.loads(bytes.fromhex('${hex}'))\nTracer(options).run(source)\n`;
}
