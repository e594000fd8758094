import type { Program } from '../../../protocol/program.ts';
import type { Settings } from '../../../protocol/settings.ts';
import type { Language } from '../language.ts';
import type { Sources } from '../sources/sources.ts';

/** The program that runs these files and reports each step. */
export async function tracedProgram(sources: Sources, language: Language, settings: Settings): Promise<Program> {
  const seconds = Number(settings.seconds);
  if (language === 'python') {
    const { pythonScript } = await import('./python-script.ts');
    return { interpreter: 'python', script: pythonScript(sources, settings), seconds };
  }
  const { javascriptScript } = await import('./javascript-script.ts');
  return { interpreter: 'javascript', script: javascriptScript(sources, settings, language === 'typescript'), seconds };
}
