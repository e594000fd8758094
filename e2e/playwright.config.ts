import { defineConfig } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';

// Found once; the worker processes inherit it.
process.env.ESPALIER_BROWSER = findBrowser();

export default defineConfig({
  testDir: '.',
  outputDir: '../test-results',
  globalSetup: './serve-page.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  // Generous, since no test is about time.
  timeout: 300_000,
  expect: { timeout: 40_000 },
  use: {
    baseURL: process.env.ESPALIER_URL,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    reducedMotion: 'reduce',
    launchOptions: { executablePath: process.env.ESPALIER_BROWSER },
  },
});
