import { readFile } from 'node:fs/promises';
import { test as base, expect, type Locator, type Page } from '@playwright/test';

/** The page as a user meets it: by roles and names. */
export class Espalier {
  readonly page: Page;
  readonly canvas: Locator;
  readonly input: Locator;
  readonly inspector: Locator;
  /** The main result in the inspector. */
  readonly result: Locator;
  readonly timeline: Locator;
  readonly alert: Locator;

  constructor(page: Page) {
    this.page = page;
    this.canvas = page.getByRole('tree', { name: 'Tree', exact: true });
    this.input = page.getByRole('textbox', { name: 'Input', exact: true });
    this.inspector = page.getByRole('region', { name: 'Inspector', exact: true });
    this.result = this.inspector.locator('.espalier-report-text');
    this.timeline = page.getByRole('region', { name: 'Timeline' });
    this.alert = page.getByRole('alert');
  }

  async open(fragment = '') {
    await this.page.goto(`./${fragment}`);
    await expect(this.canvas).toHaveAttribute('data-nodes', /\d/);
    await this.idle();
  }

  /** Waits until the page has drawn, loaded and saved all that it had begun, and has written its address. */
  async idle() {
    await expect(this.page.locator('html')).toHaveAttribute('data-idle');
  }

  async reload() {
    await this.idle();
    await this.page.reload();
  }

  /** The names in the list of recent work. */
  async recent() {
    await this.button('Recent').click();
    await this.idle();
    const names = await this.page.locator('.recent li span').allTextContents();
    await this.page.keyboard.press('Escape');
    return names;
  }

  /** Opens the gallery, and gives the samples of the present type. */
  async examples() {
    await this.button('Examples').click();
    const samples = this.page.locator('#examples').getByRole('group').first().getByRole('button');
    await samples.first().waitFor();
    return samples;
  }

  async reopen(name: string) {
    await this.button('Recent').click();
    await this.page.locator('.recent').getByText(name, { exact: true }).click();
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  node(label: string) {
    return this.canvas.locator(`[role="treeitem"][data-label=${JSON.stringify(label)}]`);
  }

  async types() {
    await this.button('More types').click();
    const titles = await this.page.getByRole('radiogroup', { name: 'Tree type' }).locator('label').allTextContents();
    await this.page.keyboard.press('Escape');
    return titles;
  }

  async choose(type: string) {
    const radio = this.page
      .getByRole('radiogroup', { name: 'Tree type' })
      .getByRole('radio', { name: type, exact: true });
    if ((await radio.count()) === 0) await this.button('More types').click();
    await radio.click();
    await this.idle();
    await expect(radio).toBeChecked();
  }

  /** Opens a fold of the Tree tab. */
  async unfold(title: string) {
    await this.page.locator('summary', { hasText: title }).click();
  }

  async draw(text: string) {
    await this.input.fill(text);
    await this.button('Draw').click();
  }

  async openFile(name: string, content: string | Buffer) {
    await this.page
      .getByLabel('Open file')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  }

  async operate(text: string) {
    const box = this.page.getByRole('textbox', { name: 'Operation' });
    await box.fill(text);
    await box.press('Enter');
  }

  /** Playback may have got there first, and disabled the button. */
  async skipToEnd() {
    await this.button('Skip to the end').dispatchEvent('click');
    await expect(this.button('Step forward')).toBeDisabled();
  }

  saved(part: string) {
    return this.page.evaluate((name) => localStorage.getItem(`espalier:${name}`), part);
  }

  async download(start: () => Promise<void>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return readFile(await download.path());
  }

  async export(button: string) {
    await this.openExport(button);
    return this.download(() => this.button(button).click());
  }

  /** Opens Export, and unfolds it if the button is among the less likely ones. */
  async openExport(button: string) {
    await this.button('Export').click();
    await expect(this.button('Download SVG')).toBeVisible();
    if (!(await this.button(button).isVisible())) await this.page.getByText('More formats').click();
  }

  async expectMarked(mark: 'lit' | 'faulty', labels: string[]) {
    const marked = this.canvas.locator(`[data-mark="${mark}"]`);
    await expect.poll(() => marked.evaluateAll((items) => items.map((item) => item.dataset.label))).toEqual(labels);
  }

  async expectNodes(count: number) {
    await expect(this.canvas).toHaveAttribute('data-nodes', String(count));
  }

  /** The drawn tree as `label(child,child)`, from the levels of its tree items. */
  shape() {
    return this.canvas.getByRole('treeitem').evaluateAll((items) => {
      let text = '';
      let level = 1;
      for (const item of items) {
        const next = Number(item.getAttribute('aria-level'));
        if (text) text += next > level ? '(' : `${')'.repeat(level - next)},`;
        text += item.getAttribute('data-label');
        level = next;
      }
      return text + ')'.repeat(level - 1);
    });
  }

  async expectShape(shape: string) {
    await expect.poll(() => this.shape()).toBe(shape);
  }
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Each moment lists the fingers' x. Moments are stamped 8 ms apart, so that a slow machine flicks as fast. */
export async function touch(page, y, ...moments) {
  const device = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  for (const [at, xs] of [...moments, []].entries()) {
    await device.send('Input.dispatchTouchEvent', {
      type: at === 0 ? 'touchStart' : xs.length > 0 ? 'touchMove' : 'touchEnd',
      touchPoints: xs.map((x, id) => ({ x, y, id })),
      timestamp: start + at * 0.008,
    });
  }
}

/** Every test also fails on an uncaught error, a breach of the security policy, or a request to another origin. */
export const test = base.extend<{ app: Espalier }>({
  app: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(`A dialog: ${dialog.message()}`));
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^(data:|(blob:)?http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
    );
    await use(new Espalier(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
