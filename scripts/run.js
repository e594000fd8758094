import { spawnSync } from 'node:child_process';

/**
 * Runs a command line with its output shown, and says whether it succeeded. A shell finds `npm.cmd` on Windows.
 * @param {string} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function run(command, options = {}) {
  return spawnSync(command, { stdio: 'inherit', shell: true, ...options }).status === 0;
}
