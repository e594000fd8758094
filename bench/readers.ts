import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LIMITS } from '../src/core/limits.ts';
import { TEXTS } from './texts.ts';

export interface ReaderFigures {
  readonly id: string;
  /** Milliseconds until the command has named a limit; infinite if it does anything else. */
  readonly refusal: number;
  /** The time of ten times the input, as a multiple. */
  readonly growth: number;
}

const HEAP = '--max-old-space-size=1024';
const TOO_MANY = 2 * LIMITS.nodes;
const SMALL = 20_000;

/** Prints the least of three times for each file, so that neither start-up nor one collection counts. */
const TIMER = `
import { readFileSync } from 'node:fs';
import { BUILT_IN } from './lib/wrappers/registry.js';
const [type, from, ...files] = process.argv.slice(1);
const wrapper = await BUILT_IN.get(type).load();
const least = [];
for (const text of files.map((file) => readFileSync(file, 'utf8'))) {
  const times = [];
  for (let run = 0; run < 3; run++) {
    const start = performance.now();
    await wrapper.read(text, { settings: from ? { from } : {}, variables: new Map() });
    times.push(performance.now() - start);
  }
  least.push(Math.min(...times));
}
console.log(least[1] / least[0]);`;

function tooLarge(textOf: (count: number) => string): string {
  const text = textOf(TOO_MANY);
  // Refused for its bytes, it would test nothing.
  return text.length < LIMITS.inputBytes
    ? text
    : textOf(Math.floor((0.95 * TOO_MANY * LIMITS.inputBytes) / text.length));
}

export function benchReaders(wanted: (id: string) => boolean): ReaderFigures[] {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  const saved = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const node = (...args: string[]): ReturnType<typeof spawnSync> =>
    spawnSync(process.execPath, [HEAP, ...args], { encoding: 'utf8', timeout: 60_000 });
  try {
    return Object.entries(TEXTS)
      .filter(([id]) => wanted(id))
      .map(([id, textOf]) => {
        const [type, from] = id.startsWith('type:') ? [id.slice('type:'.length), ''] : ['any', id];
        const huge = saved('huge', tooLarge(textOf));
        const start = performance.now();
        const { status, stderr } = node('lib/cli.js', 'draw', huge, '--type', type, ...(from ? ['--from', from] : []));
        const refusal = status === 1 && /the limit/.test(String(stderr)) ? performance.now() - start : Infinity;
        const timed = node(
          '--input-type=module',
          '-e',
          TIMER,
          type,
          from,
          saved('small', textOf(SMALL)),
          saved('large', textOf(10 * SMALL)),
        );
        const figures = { id, refusal, growth: timed.status === 0 ? Number(timed.stdout) : Infinity };
        console.error(
          id,
          Math.round(refusal),
          figures.growth.toFixed(1),
          String(stderr).slice(0, 120).trim(),
          /^\w*Error.*/m.exec(String(timed.stderr))?.[0] ?? '',
        );
        return figures;
      });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
