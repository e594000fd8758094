import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { print, tell } from './terminal.ts';

const RAW = 'a\x1b[31mb\x1b]0;title\x07\x9b2J\rc\té\r\n';
const CLEAN = 'ab\\u001b]0;title\\u0007\\u009b2J\\u000dc\té\n';

afterEach(() => void vi.unstubAllGlobals());

function written(isTTY, write) {
  const texts = [];
  const stream = { isTTY, write: (text) => texts.push(text) };
  vi.stubGlobal('process', { ...process, stdout: stream, stderr: stream });
  write(RAW);
  return texts.join('');
}

test('a terminal gets no control, a pipe gets the data, and a notice is always clean', () => {
  expect([written(true, print), written(false, print), written(false, tell)]).toEqual([CLEAN, RAW, `${CLEAN}\n`]);
});

test('no other module of the command prints', () => {
  const sources = readdirSync('src/cli', { recursive: true }).filter((name) => /(?<!\.test)\.ts$/.test(name));
  const prints = (name) => /process\.std(out|err)\.write|console\.\w+\(/.test(readFileSync(`src/cli/${name}`, 'utf8'));
  expect(sources.filter(prints)).toEqual(['terminal.ts']);
});
