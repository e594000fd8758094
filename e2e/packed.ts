import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/**
 * Makes a project outside this one with the packed tarball in its node_modules. What the package declares that it
 * needs is linked from our own node_modules, so that no network is used and nothing undeclared can be found.
 */
export function projectWithPackage(): string {
  const project = mkdtempSync(join(tmpdir(), 'espalier-'));
  const modules = join(project, 'node_modules');
  mkdirSync(modules);
  const packing = ['pack', '--ignore-scripts', '--silent', '--pack-destination', project];
  const tarball = execFileSync('npm', packing, { encoding: 'utf8', shell: process.platform === 'win32' }).trim();
  execFileSync('tar', ['-xzf', tarball], { cwd: project });
  renameSync(join(project, 'package'), join(modules, 'espalier'));
  const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(modules, 'espalier/package.json'), 'utf8'));
  for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(modules, name), 'junction');
  }
  return project;
}

export function commandIn(project: string): string {
  return join(project, 'node_modules/espalier/lib/cli.js');
}

/** Starts a command that serves the page, and gives the address that it prints. */
export async function serving(project: string, args: string[], input = ''): Promise<{ url: string; stop(): void }> {
  const child = spawn(process.execPath, [commandIn(project), ...args, '--port', '0', '--no-open'], {
    cwd: project,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  child.stdin.end(input);
  const [printed] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  const url = /http\S+/.exec(String(printed))?.[0];
  if (!url) throw new Error(`The command ended with ${printed}`);
  return { url, stop: () => void child.kill() };
}
