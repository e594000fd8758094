// WebKit is driven over the WebDriver protocol, which is plain JSON over HTTP. Its GTK build has no headless mode, so
// the driver and the browser run on a display of their own.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { type Driver, VIEWPORT } from './driver.ts';

const KEY_CODES: Readonly<Record<string, string>> = {
  Tab: '\ue004',
  Enter: '\ue007',
  Control: '\ue009',
  Home: '\ue011',
  ArrowDown: '\ue015',
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** The browser keeps its files in `home`, asks for reduced motion, and looks for no desktop services. */
function environmentIn(home: string): NodeJS.ProcessEnv {
  mkdirSync(join(home, 'gtk-3.0'), { recursive: true });
  writeFileSync(join(home, 'gtk-3.0', 'settings.ini'), '[Settings]\ngtk-enable-animations=0\n');
  return {
    ...process.env,
    XDG_CONFIG_HOME: home,
    XDG_CACHE_HOME: home,
    XDG_DATA_HOME: home,
    GDK_BACKEND: 'x11',
    GIO_USE_VFS: 'local',
    GSETTINGS_BACKEND: 'memory',
    NO_AT_BRIDGE: '1',
  };
}

export async function startWebKit(driverPath: string, home: string): Promise<Driver> {
  const port = await freePort();
  const display = [
    '--auto-servernum',
    `--auth-file=${join(home, 'Xauthority')}`,
    '--server-args=-screen 0 1400x900x24',
  ];
  // They form a process group of their own, so that all of them can be ended together.
  const group = spawn('xvfb-run', [...display, driverPath, `--port=${port}`], {
    env: environmentIn(home),
    detached: true,
    stdio: 'ignore',
  });
  const stop = (): void => {
    process.off('exit', stop);
    if (group.pid && group.exitCode === null) process.kill(-group.pid);
  };
  process.on('exit', stop);

  let session = '';
  async function send<Result>(path: string, body?: object, method = body ? 'POST' : 'GET'): Promise<Result> {
    const response = await fetch(`http://127.0.0.1:${port}${session}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}. ${value.message}`);
    return value;
  }
  const evaluate = <Result>(expression: string): Promise<Result> =>
    send('/execute/sync', { script: `return ${expression}`, args: [] });
  const keyActions = (keys: readonly string[]): object[] => [
    ...keys.map((key) => ({ type: 'keyDown', value: KEY_CODES[key] ?? key })),
    ...keys.toReversed().map((key) => ({ type: 'keyUp', value: KEY_CODES[key] ?? key })),
  ];
  const sendKeys = (actions: object[]): Promise<void> =>
    send('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });

  try {
    await expect(() => send('/status')).toPass({ intervals: [100], timeout: 120_000 });
    const capabilities = { alwaysMatch: { timeouts: { script: 120_000 } } };
    session = `/session/${(await send<{ sessionId: string }>('/session', { capabilities })).sessionId}`;
    const toolbar = await evaluate<number>('outerHeight - innerHeight');
    await send('/window/rect', { width: VIEWPORT.width, height: VIEWPORT.height + toolbar });
  } catch (thrown) {
    stop();
    throw thrown;
  }

  return {
    open: (url) => send('/url', { url }),
    back: () => send('/back', {}),
    reload: () => send('/refresh', {}),
    evaluate,
    clickAt(x, y) {
      const actions = [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      return send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    press: (...keys) => sendKeys(keyActions(keys)),
    type: (text) => sendKeys([...text].flatMap((character) => keyActions([character]))),
    async chooseFile(expression, path) {
      const [element] = Object.values(await evaluate<Record<string, string>>(expression));
      await send(`/element/${element}/value`, { text: path });
    },
    screenshot: async () => Buffer.from(await send<string>('/screenshot'), 'base64'),
    close: () => send<void>('', undefined, 'DELETE').finally(stop),
  };
}
