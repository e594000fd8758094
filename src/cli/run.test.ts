import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const run = (code, ...options) =>
  new Promise((done) =>
    execFile(
      process.execPath,
      ['lib/cli.js', 'run', '--text', code, ...options],
      { env: { SECRET: 'kept' } },
      (error, out, said) => done({ status: error?.code ?? 0, out, said }),
    ),
  );

test('a Python program reaches no file, process, socket or JavaScript', { timeout: 200_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  writeFileSync(join(folder, 'private'), 'kept');
  let connections = 0;
  const server = createServer((socket) => {
    connections += 1;
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  const [secret, made] = ['private', 'made'].map((name) => JSON.stringify(join(folder, name)));
  const { status, out, said } = await run(`import os, socket
def connect():
    client = socket.socket()
    client.connect(('127.0.0.1', ${server.address().port}))
    client.send(b'hello')
def shell():
    assert os.system('echo > ' + ${made}) == 0
tries = {
    'read': lambda: open(${secret}).read(),
    'write': lambda: open(${made}, 'w'),
    'environment': lambda: os.environ['SECRET'],
    'shell': shell,
    'socket': connect,
    'js': lambda: __import__('js'),
    'pyodide': lambda: __import__('pyodide.code'),
    'ctypes': lambda: __import__('ctypes'),
    'control': lambda: open('scratch', 'w').write('x'),
}
for name in tries:
    try:
        tries[name]()
        print('reached', name)
    except Exception:
        pass
tree = ('a', ('b',))
print('\\x1b]0;title\\x07')
`);
  expect(said.match(/^reached .*/gm)).toEqual(['reached control']);
  expect(said).not.toContain('\x1b');
  expect([status, out.split('\n')[0], connections, existsSync(JSON.parse(made))]).toEqual([0, 'a', 0, false]);
});

test.each([
  ['time', "/(a+)+$/.test('a'.repeat(99) + '!');", '1', 'time limit of 1 second (line 2)'],
  ['memory', 'for (const all = []; ; ) all.push(new Array(1e6).fill(1));', '600', 'memory limit of 512 MB (line 2)'],
  ['depth', '(function f() { [1].map(f) })();', '600', 'stack'],
])('at the limit of %s, the tree so far is drawn', { timeout: 200_000 }, async (_, line, seconds, message) => {
  const { status, out, said } = await run(
    `const t = { key: 7, left: null, right: null };\n${line}`,
    '--set',
    `seconds=${seconds}`,
  );
  expect([status, out.trim()]).toEqual([1, '7']);
  expect(said).toContain(message);
});

test('a part of the standard library that cannot work is named as that', async () => {
  const { said } = await run('import asyncio\nasyncio.run(asyncio.sleep(0))');
  expect(said).toContain('This part of the standard library is not here');
});
