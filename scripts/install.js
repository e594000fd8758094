// Installs the dependencies, unless each is there at the version in the lock file.
import { existsSync, readFileSync } from 'node:fs';
import { run } from './run.js';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const complete = Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
  const manifest = `${folder}/package.json`;
  return folder === '' || optional || (existsSync(manifest) && readJson(manifest).version === version);
});

if (!complete) {
  console.error('Installing dependencies…');
  // `npm install -g <git URL>` hands its own location on to this install, which must stay in the clone.
  const inClone = '--global=false --location=project --prefix=. --dry-run=false';
  if (!run(`npm ci --include=dev --ignore-scripts ${inClone}`, { stdio: ['ignore', 2, 2] })) process.exit(1);
}
