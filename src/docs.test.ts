import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  /\.md$/.test(name),
);

function samples(languages) {
  const fence = new RegExp(`^\`\`\`(?:${languages})\n(.*?)^\`\`\``, 'gms');
  return PAGES.flatMap((page) => [...readFileSync(page, 'utf8').matchAll(fence)].map(([, code]) => ({ page, code })));
}

// Inside the package, where `espalier` resolves to the build through package.json, as it does for a user.
mkdirSync('test-results', { recursive: true });
const folder = mkdtempSync('test-results/docs-');
afterAll(() => rmSync(folder, { recursive: true }));

test('the TypeScript samples type-check against the built package', () => {
  const all = samples('tsx?');
  for (const [at, { code }] of all.entries()) writeFileSync(join(folder, `sample-${at}.tsx`), code);
  const config = {
    extends: resolve('tsconfig.json'),
    compilerOptions: { skipLibCheck: false, paths: {} },
    include: ['*.tsx'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  expect(all.length).toBeGreaterThan(3);
  expect(spawnSync(`npx tsc -p ${folder}`, { shell: true, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});

test.each(samples('ts'))('a sample in $page gives the results that it shows', ({ code }) => {
  const checked = code
    .replace(/^(.*); \/\/ → (.*)$/gm, 'assert.deepEqual($1, $2); console.log("held");')
    .replace(/<\w+(, \w+)*>\(/g, '(');
  const script = `import assert from 'node:assert/strict';\n${checked}`;
  const output = execFileSync(process.execPath, ['--input-type=module'], { input: script, encoding: 'utf8' });
  expect(output.match(/held/g)).toHaveLength(code.split('→').length - 1);
});

test.each(samples('console'))('the commands in $page print what it shows', ({ code }) => {
  for (const [, line, printed] of code.matchAll(/^\$ espalier (.*)\n([^$]*)/gm)) {
    expect(spawnSync(`node lib/cli.js ${line}`, { shell: true, encoding: 'utf8' }).stdout).toBe(printed);
  }
  expect.hasAssertions();
});

test('every link between pages leads to a file and a heading', () => {
  const broken = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([, file, heading]) => {
        const target = file ? join(dirname(page), file) : page;
        if (!existsSync(target)) return true;
        return heading && !new RegExp(`^#+ ${heading.replaceAll('-', '.')}$`, 'im').test(readFileSync(target, 'utf8'));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
