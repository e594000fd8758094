import { gzipSync } from 'node:zlib';
import { expect, test } from './page.ts';

test('the first tree takes at most 150 kB of gzipped JavaScript, with that of its worker', async ({ app, page }) => {
  const scripts = new Set<string>();
  page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.goto('./', { waitUntil: 'networkidle' });
  await app.expectShape('3(1(2),9(7))');
  expect([...scripts].join()).toContain('engine.worker');
  let bytes = 0;
  for (const script of scripts) bytes += gzipSync(await (await page.request.get(script)).body()).length;
  expect(bytes).toBeLessThanOrEqual(150_000);
});
