import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { RUNTIMES, RUNTIMES_FOLDER } from '../engine/sandbox/runtimes.ts';
import { type Connection, Supervisor } from '../engine/sandbox/supervise.ts';
import type { Program, Run } from '../protocol/program.ts';

/** This module is two folders below the package's root, as source, in the package and in the benchmark. */
const PACKAGE = join(fileURLToPath(import.meta.url), '../../..');

/** The flags of a Node that may read only these paths, and can write no file, start no process and compile no text. */
export function containingFlags(readable: readonly string[]): string[] {
  const known = process.allowedNodeEnvironmentFlags;
  return [
    // Node 20 has the permission model under its earlier name.
    known.has('--permission') ? '--permission' : '--experimental-permission',
    ...readable.map((path) => `--allow-fs-read=${path}`),
    // SQLite opens its files without asking the permission model.
    ...(known.has('--no-experimental-sqlite') ? ['--no-experimental-sqlite'] : []),
    '--disallow-code-generation-from-strings',
    process.throwDeprecation ? '--throw-deprecation' : '--no-warnings',
  ];
}

/**
 * A killed parent cannot end its child, and a busy child cannot notice that it is alone. So a third process waits on a
 * pipe from this one, which the system closes however this one ends. A thread of the child could wait as well, but the
 * right to start threads would be a way round the permission model.
 */
function startWatchdog(pid: number | undefined): ChildProcess {
  const script = `process.stdin.on('close', () => process.kill(${pid}, 'SIGKILL')).resume()`;
  return spawn(process.execPath, ['--eval', script], { env: {}, stdio: ['pipe', 'ignore', 'ignore'] });
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** Starts a program in a child process that can write no file and start no process, and has no environment. */
function launch({ interpreter, script }: Program, onMessage: (message: unknown) => void): Connection {
  const paths = [join(PACKAGE, 'lib', 'run-child.js'), join(PACKAGE, 'dist', RUNTIMES_FOLDER)];
  if (!paths.every(existsSync)) throw new InputError('The interpreters are not built. Run "npm run build" first');
  const [entry, folder] = paths.map((path) => realpathSync(path));
  const flags = containingFlags([entry, join(folder, '*')]);
  const child = spawn(process.execPath, [...flags, entry], { env: {}, stdio: ['pipe', 'pipe', 'ignore'] });
  createInterface({ input: child.stdout }).on('line', (line) => onMessage(parsed(line)));
  const processes = [child, startWatchdog(child.pid)];
  for (const each of processes) each.on('error', ({ message }) => onMessage(['crashed', message]));
  child.on('close', (status, signal) => onMessage(['crashed', `its process ended with ${signal ?? status}`]));
  // A child that dies before it has read this is reported above.
  child.stdin.on('error', () => undefined);
  const { scripts, files } = RUNTIMES[interpreter];
  const send = (order: object): void => void child.stdin.write(`${JSON.stringify(order)}\n`);
  send({ folder, scripts, files, script, memoryBytes: LIMITS.programBytes });
  return {
    send: (next) => send({ script: next }),
    kill() {
      for (const each of processes) each.kill('SIGKILL');
    },
  };
}

/** Lends `use` a way to run programs, and ends their process when it is done. */
export async function contained<Result>(use: (run: Run) => Promise<Result>, onStart?: () => void): Promise<Result> {
  const supervisor = new Supervisor(launch, { onStart });
  try {
    return await use(supervisor.run);
  } finally {
    supervisor.close();
  }
}
