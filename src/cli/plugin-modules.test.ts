import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PluginModules } from './plugin-modules.ts';

test('each import of a plug-in becomes an address, and text that only looks like one stays', () => {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const codeWith = (part, data) => `// é 🌳 import './part.js'
    import ${part}; export * from ${part}; import data from ${data} with { type: 'json' };
    import(${part}); import(name); import.meta.url; import './missing.js'; Array.from('./part.js');`;
  const files = { 'main.js': codeWith("'./part.js'", "'./data.json'"), 'part.js': '', 'data.json': '{"a": 1}' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const modules = new PluginModules();
  expect(modules.moduleAt(modules.addressOf(join(folder, 'main.js')))).toBe(
    codeWith('"/plugins/1/part.js"', '"/plugins/2/data.json"'),
  );
  expect(modules.moduleAt('/plugins/2/data.json')).toBe(files['data.json']);
});
