import { spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { RUNTIMES, RUNTIMES_FOLDER } from '../engine/sandbox/runtimes.ts';
import { supervise } from '../engine/sandbox/supervise.ts';
import type { Execution, Program } from '../protocol/program.ts';

/** This module is two folders below the package's root, as source, in the package and in the benchmark. */
const PACKAGE = join(fileURLToPath(import.meta.url), '../../..');

/** Node 20 has the permission model under its earlier name. */
const PERMISSION = process.allowedNodeEnvironmentFlags.has('--permission')
  ? '--permission'
  : '--experimental-permission';

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** Runs a program in a child process that can write no file and start no process, and has no environment. */
export function runContained(program: Program, onStart?: () => void): Promise<Omit<Execution, 'input'>> {
  const paths = [join(PACKAGE, 'lib', 'run-child.js'), join(PACKAGE, 'dist', RUNTIMES_FOLDER)];
  if (!paths.every(existsSync)) throw new InputError('The interpreters are not built. Run "npm run build" first');
  const [entry, folder] = paths.map((path) => realpathSync(path));
  const flags = [
    PERMISSION,
    `--allow-fs-read=${entry}`,
    `--allow-fs-read=${join(folder, '*')}`,
    '--disallow-code-generation-from-strings',
    '--no-warnings',
  ];
  return supervise(
    program,
    (onMessage) => {
      const child = spawn(process.execPath, [...flags, entry], { env: {}, stdio: ['pipe', 'pipe', 'ignore'] });
      createInterface({ input: child.stdout }).on('line', (line) => onMessage(parsed(line)));
      child.on('error', ({ message }) => onMessage(['crashed', message]));
      child.on('close', (status, signal) => onMessage(['crashed', `its process ended with ${signal ?? status}`]));
      // A child that dies before it has read this is reported above.
      child.stdin.on('error', () => undefined);
      const { scripts, files } = RUNTIMES[program.interpreter];
      child.stdin.end(
        JSON.stringify({ folder, scripts, files, script: program.script, memoryBytes: LIMITS.programBytes }),
      );
      return () => void child.kill('SIGKILL');
    },
    { onStart },
  );
}
