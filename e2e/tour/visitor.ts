import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import type { Driver } from './driver.ts';

/** Copies the built page to `folder`, with the probe as its first script. */
export function copyWithProbe(folder: string): void {
  cpSync(process.env.ESPALIER_DIST ?? 'dist', folder, { recursive: true });
  cpSync(new URL('./probe.js', import.meta.url), join(folder, 'probe.js'));
  writeFileSync(join(folder, 'elsewhere.html'), '<!doctype html><title>Elsewhere</title>');
  const page = join(folder, 'index.html');
  writeFileSync(page, readFileSync(page, 'utf8').replace('<script', '<script src="probe.js"></script>$&'));
}

export function element(role: string, name: string): string {
  return `probe.find(${JSON.stringify(role)}, ${JSON.stringify(name)})`;
}

/** Uses the page as a person does, by roles and names. Each action waits until it can be done. */
export class Visitor {
  readonly driver: Driver;

  constructor(driver: Driver) {
    this.driver = driver;
  }

  /** Asks the page for the value of an expression until that passes the matcher. */
  expect(expression: string) {
    // An expression fails while one page gives way to the next, and the last failure is what a timeout reports.
    return expect.poll(() => this.driver.evaluate(expression).catch((thrown) => ({ thrown })), {
      message: expression,
      intervals: [50],
    });
  }

  /** Returns whether the element was there to be clicked. */
  async #tryClick(role: string, name: string): Promise<boolean> {
    const point = await this.driver.evaluate<[x: number, y: number] | null>(
      `probe.clickPoint(${JSON.stringify(role)}, ${JSON.stringify(name)})`,
    );
    if (point) await this.driver.clickAt(...point);
    return point !== null;
  }

  click(role: string, name: string): Promise<void> {
    const message = `The ${role} "${name}" can be clicked`;
    return expect.poll(() => this.#tryClick(role, name), { message, intervals: [50] }).toBe(true);
  }

  /** Presses a button until an expression is true. Playback may be moving the same way meanwhile. */
  pressUntil(button: string, expression: string): Promise<void> {
    const isDone = async (): Promise<boolean> => {
      if (await this.driver.evaluate(expression)) return true;
      await this.#tryClick('button', button);
      return false;
    };
    return expect.poll(isDone, { message: expression, intervals: [50] }).toBe(true);
  }

  /** Replaces the text of a box by typing. */
  async fill(name: string, text: string): Promise<void> {
    await this.click('textbox', name);
    await this.driver.press('Control', 'a');
    await this.driver.type(text);
    await this.expect(`${element('textbox', name)}.value`).toBe(text);
  }

  async saveScreenshot(path: string): Promise<void> {
    // WebKit gives the last frame that it painted.
    await this.driver.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    writeFileSync(path, await this.driver.screenshot());
  }

  expectNodes(nodes: string): Promise<void> {
    return this.expect('probe.nodes()').toBe(nodes);
  }
}
