import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { run } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

/**
 * Finds the first of these programs that is on PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** @returns {string | undefined} */
function fromPlaywright() {
  if (!existsSync(chromium.executablePath())) {
    console.log("No Chromium or Chrome on PATH: trying Playwright's download.");
    run('npx playwright install chromium --no-shell', { timeout: 300_000 });
  }
  return existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
}

/** @returns {string | undefined} */
function fromDebian() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  console.log("No browser could be downloaded: installing Debian's chromium package, as root.");
  // What Chromium recommends includes printer tools. The tests need only a monospaced font: DejaVu Sans Mono.
  run('apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core', {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
  return onPath(...NAMES);
}

/**
 * The browser for tests and benchmarks, installed if need be.
 * @returns {string}
 */
export function findBrowser() {
  const path = process.env.ESPALIER_BROWSER || onPath(...NAMES) || fromPlaywright() || fromDebian();
  if (path && existsSync(path)) return path;
  console.error(`No browser ${path ? `at ${path}` : 'found'}. Set ESPALIER_BROWSER to the path of Chromium or Chrome.`);
  process.exit(1);
}
