import type { Program } from '../../../protocol/program.ts';
import type { Settings } from '../../../protocol/settings.ts';
import type { Language } from '../language.ts';
import type { Sources } from '../sources/sources.ts';
import { tracerOptions } from '../tracers/options.ts';
import caseTracer from './case-tracer.py?raw';
import type { Job } from './jobs.ts';
import javascriptSolver from './solver.js?raw';
import pythonSolver from './solver.py?raw';

/** A program with the settings under which it is run. */
export interface Solution {
  readonly sources: Sources;
  readonly language: Language;
  readonly settings: Settings;
}

/** The first line of a run says which cases it answers, since the page lets them be edited afterwards. */
export const headingOf = ({ cases = '', function: name = '' }: Settings): object => ({ cases, name: name.trim() });

async function inPython({ sources, settings }: Solution, jobs: readonly Job[], isTraced: boolean): Promise<string> {
  const { PYTHON_TRACER, pythonStart } = await import('../tracers/python-script.ts');
  // The program's own demo is no part of the solution.
  const [main, ...others] = sources;
  const text = main.text.replace(/^(if\s*\(?)__name__\s*==\s*(['"])__main__\2/gm, '$1False');
  const heading = headingOf(settings);
  const start = pythonStart([{ ...main, text }, ...others], { ...tracerOptions(settings), jobs, heading });
  const runner = isTraced
    ? `${PYTHON_TRACER}${caseTracer}\ntell(1, options['heading'])\nCaseTracer(options)`
    : 'Unwatched()';
  return `${start}${pythonSolver}\n${runner}.run(modules)\n`;
}

async function inJavaScript(solution: Solution, jobs: readonly Job[], isTraced: boolean): Promise<string> {
  const { sources, settings, language } = solution;
  const used = jobs.flatMap(({ nodes, calls }) => [
    ...nodes.map(({ kind }) => kind),
    ...calls.flatMap(({ name, of, isNew }) => of ?? (isNew || !calls[0].isNew ? name : [])),
  ]);
  const finders = [...new Set(used)].map((name) => `${name}:()=>typeof ${name}==='undefined'?undefined:${name}`);
  const opening = `globalThis.$$names={${finders}};`;
  const [isTyped, list] = [language === 'typescript', JSON.stringify(jobs)];
  const { JAVASCRIPT_START, javascriptScript } = await import('../tracers/javascript-script.ts');
  if (isTraced) {
    const driver = `(watcher)=>{${javascriptSolver}\nsolveAll(${list},watcher)}`;
    const script = javascriptScript(sources, settings, isTyped, { opening, driver });
    return `write(${JSON.stringify(`${JSON.stringify(headingOf(settings))}\n`)});${script}`;
  }
  const { moduleList } = await import('../tracers/javascript-modules.ts');
  const files = moduleList(sources, isTyped, '', (text, _, index) => (index === 0 ? opening + text : text));
  return `(()=>{${JAVASCRIPT_START}${javascriptSolver}\nreturn solveUnwatched(${list},${JSON.stringify(tracerOptions(settings))})})()(${files});`;
}

/** What a host runs to give the jobs to a solution. */
export async function programFor(solution: Solution, jobs: readonly Job[], isTraced: boolean): Promise<Program> {
  const isPython = solution.language === 'python';
  const script = await (isPython ? inPython : inJavaScript)(solution, jobs, isTraced);
  return { interpreter: isPython ? 'python' : 'javascript', script, seconds: Number(solution.settings.seconds) };
}
