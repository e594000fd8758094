import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'vitest';
import { BUILT_IN } from '../wrappers/registry.ts';

// Each type keeps a golden.txt: command lines, each with what it printed. The lines are run again here, so that no
// output changes unseen. To add a line, write it into the file and run `npx vitest run golden -u`.

const PROMPT = /^\$ espalier (.*)$/gm;

/** A word in double quotes is read as JSON, so that the lines need no shell. */
function wordsOf(line) {
  return line.match(/"(?:\\.|[^"\\])*"|\S+/g).map((word) => (word.startsWith('"') ? JSON.parse(word) : word));
}

function transcriptOf(line) {
  return new Promise((done) =>
    execFile(process.execPath, ['lib/cli.js', ...wordsOf(line)], (error, stdout, stderr) =>
      done(
        `$ espalier ${line}\n${stderr.replace(/^(?=.)/gm, '! ')}${stdout}${error ? `[exit ${error.code}]\n` : ''}\n`,
      ),
    ),
  );
}

test.concurrent.for(BUILT_IN.types)(
  '$id: the command prints its golden output',
  { timeout: 300_000 },
  async ({ id }, { expect }) => {
    const file = resolve(`src/wrappers/${id}/golden.txt`);
    const lines = Array.from(readFileSync(file, 'utf8').matchAll(PROMPT), ([, line]) => line);
    expect(lines.length).toBeGreaterThan(0);
    let transcript = '';
    for (const line of lines) transcript += await transcriptOf(line);
    await expect(transcript).toMatchFileSnapshot(file);
  },
);
