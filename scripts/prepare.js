// npm runs this before it packs the package, and when it installs it from a git URL.
import { chmodSync, cpSync, existsSync, lstatSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import './install.js';
import { run } from './run.js';

/**
 * For `npm install -g <git URL>`, npm links its temporary clone into the global folder, unpacks the package through
 * that link, and deletes the clone. So a real folder is put back, with the dependencies that the link displaced.
 */
function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerInstall } = process.env;
  if (!prefix || isInnerInstall || !/_cacache.tmp.git-clone/.test(process.cwd())) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'espalier');
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync('.')) return;
  unlinkSync(installed);
  for (const [folder, { dev }] of Object.entries(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages)) {
    if (folder && !dev && existsSync(folder)) cpSync(folder, join(installed, folder), { recursive: true });
  }
}

// Standard output is left to `npm pack`, whose callers read the file name from it.
if (!run('npm run build', { stdio: ['ignore', 2, 2] })) process.exit(1);
chmodSync('lib/cli.js', 0o755);
undoLinkToTemporaryClone();
