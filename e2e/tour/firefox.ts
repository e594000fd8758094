import puppeteer, { type ElementHandle } from 'puppeteer-core';
import { type Driver, VIEWPORT } from './driver.ts';

/** Puppeteer's profile switches off updates and telemetry. These end the remaining background requests. */
const PREFERENCES = {
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'dom.push.connection.enabled': false,
  'browser.region.network.url': '',
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'ui.prefersReducedMotion': 1,
};

export async function startFirefox(executablePath: string): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: PREFERENCES,
    // A release build ignores the setting of the settings server without this.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    defaultViewport: VIEWPORT,
    timeout: 0,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  return {
    open: async (url) => void (await page.goto(url)),
    // `goBack` waits for a load, and a page that comes back from the browser's cache has none.
    back: () => page.evaluate('void setTimeout(() => history.back())') as Promise<void>,
    reload: async () => void (await page.reload()),
    evaluate: <Result>(expression: string) => page.evaluate(expression) as Promise<Result>,
    clickAt: (x, y) => page.mouse.click(x, y),
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    type: (text) => page.keyboard.type(text),
    async chooseFile(expression, path) {
      await ((await page.evaluateHandle(expression)) as ElementHandle<HTMLInputElement>).uploadFile(path);
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
