import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { test as plainTest } from '@playwright/test';
import { build } from 'vite';
import { commandIn, projectWithPackage, serving } from './packed.ts';
import { expect, test } from './page.ts';
import { host } from './serve-page.ts';

// These tests use only what `npm pack` puts in the tarball. They share one project, so one worker runs them in turn.
test.describe.configure({ mode: 'default' });

let project: string;
let site: Awaited<ReturnType<typeof host>>;
const write = (name, text) => writeFileSync(join(project, name), text);
const item = (within, label) => within.locator(`[role="treeitem"][data-label="${label}"]`);
const labelsIn = (within) =>
  within.getByRole('treeitem').evaluateAll((items) => items.map((each) => each.dataset.label));
const SCRIPT = 'node_modules/espalier/dist/espalier.js';

test.beforeAll(async () => {
  project = projectWithPackage();
  site = await host(project);
});

test.afterAll(() => {
  site.close();
  rmSync(project, { recursive: true });
});

test.describe('a React app', () => {
  test.beforeAll(async () => {
    // The app is the package's own example, with a second page for what the example does not show.
    cpSync(join(project, 'node_modules/espalier/example'), join(project, 'app'), { recursive: true });
    write(
      'app/more.html',
      '<!doctype html><body style="height:3000px"><div id="root"></div><div id="plain"></div><script type="module" src="./more.jsx"></script>',
    );
    write(
      'app/more.jsx',
      `import { avlWrapper, TreePlayer, TreeViewer } from 'espalier';
      import 'espalier/element';
      import { createView } from 'espalier/view';
      import { useState } from 'react';
      import { createRoot } from 'react-dom/client';
      const colors = { children: (node) => (node === 'all' ? ['navy', '#ffe08a', 'oklch(0.3 0.1 20)', 'var(--own)'] : []), label: (node) => node.replace('all', 'two\\nlines'), color: (node) => (node === 'all' ? undefined : node) };
      function App() {
        const [step, setStep] = useState(1);
        return <div style={{ '--own': '#222' }}>
          <TreeViewer tree="all" wrapper={colors} label="Colours" inspector={false} style={{ height: 200 }} />
          <TreePlayer type={avlWrapper} input="1 2" ops="insert 3" step={step} onStep={(next) => setStep(Math.min(2, next))} label="Held" />
          <espalier-tree type="b-tree" input="1 2 3 4" settings={{ order: 5 }} label="Element" />
        </div>;
      }
      createRoot(document.getElementById('root')).render(<App />);
      createView(document.getElementById('plain'), { tree: 1, label: 'Endless', depth: 1, wrapper: { children: (n) => [2 * n, 2 * n + 1], label: String, hasChildren: () => true } });`,
    );
    const input = ['index.html', 'more.html'].map((name) => join(project, 'app', name));
    await build({
      root: join(project, 'app'),
      base: './',
      configFile: false,
      logLevel: 'error',
      build: { minify: false, target: 'esnext', cssTarget: 'chrome123', rolldownOptions: { input } },
    });
  });

  test('cards have working buttons, and the host follows the selection', async ({ page, app: _ }) => {
    await page.goto(`${site.url}app/dist/`);
    const chart = page.getByRole('tree', { name: 'Company' });
    await chart.getByRole('button', { name: 'Hide the team of Bo' }).click();
    await expect.poll(() => labelsIn(chart)).toEqual(['Amara', 'Bo', 'Chidi', 'Farah', 'Gus']);
    await expect(page.getByRole('status')).toHaveText('Nobody is selected.');
    await page.keyboard.press('Enter');
    await chart.getByText('Compilers').click();
    await expect(item(chart, 'Dana')).toHaveAttribute('aria-selected', 'true');
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('status')).toHaveText('Selected: Emil, Testing.');
    await page.keyboard.press('/');
    await page.keyboard.type('gus');
    await expect(page.getByRole('status')).toHaveText('Selected: Gus, Motion.');
  });

  test('folders load when they are opened, and a failure is retried', async ({ page, app: _ }) => {
    await page.goto(`${site.url}app/dist/`);
    const files = page.getByRole('tree', { name: 'Files' });
    await item(files, 'beds/').click();
    await expect(item(files, 'north.csv')).toBeVisible();
    await item(files, 'network drive/').click();
    await expect(page.getByRole('alert')).toContainText('Could not load "network drive/": the drive was asleep');
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect(item(files, 'harvest.csv')).toBeVisible();
  });

  test('players step through a built-in type and a type of the app', async ({ page, app: _ }) => {
    await page.goto(`${site.url}app/dist/`);
    const [avl, fenwick] = [0, 1].map((at) => page.locator('.espalier-player').nth(at));
    for (const player of [avl, fenwick]) await player.getByRole('button', { name: 'Skip to the end' }).click();
    await expect.poll(() => labelsIn(avl)).toEqual(['26', '20', '10', '25', '30', '40']);
    await expect(fenwick).toContainText('Sum of 1…7: 35');
    await item(fenwick, 't[4]').click();
    await expect(fenwick).toContainText('The sum of the values 1…4 is 19');
  });

  test('colours have readable ink, a controlled step holds, and the other entries work beside React', async ({
    page,
    app: _,
  }) => {
    await page.goto(`${site.url}app/dist/more.html`);
    const colours = page.getByRole('tree', { name: 'Colours' });
    await expect(colours.getByRole('treeitem').first().locator('text')).toHaveText(['two', 'lines']);
    const inks = await colours
      .locator('.espalier-filled text')
      .evaluateAll((texts) => texts.map((text) => getComputedStyle(text).fill));
    expect(inks).toEqual(['rgb(255, 255, 255)', 'rgb(0, 0, 0)', 'rgb(255, 255, 255)', 'rgb(255, 255, 255)']);
    await expect(item(colours, 'navy').locator('rect')).toHaveCSS('fill', 'rgb(0, 0, 128)');

    await page.getByRole('button', { name: 'Skip to the end' }).click();
    await expect(page.locator('.espalier-position')).toHaveText(/^3\//);
    await expect(page.getByRole('tree', { name: 'Element' })).toHaveAttribute('data-nodes', '1');
    const endless = page.getByRole('tree', { name: 'Endless' });
    await item(endless, '3').click();
    await expect.poll(() => labelsIn(endless)).toEqual(['1', '2', '3', '6', '7']);
  });

  test('the wheel zooms a TreeViewer, and scrolls the page over anything newer unless Ctrl is held', async ({
    page,
    app: _,
  }) => {
    await page.goto(`${site.url}app/dist/more.html`);
    const turnOver = async (name) => {
      const root = page.getByRole('tree', { name }).getByRole('treeitem').last();
      await root.hover();
      const before = await root.getAttribute('transform');
      await page.mouse.wheel(0, 100);
      return async () => [(await root.getAttribute('transform')) !== before, await page.evaluate(() => scrollY > 0)];
    };
    await expect.poll(await turnOver('Colours')).toEqual([true, false]);
    await page.keyboard.down('Control');
    await expect.poll(await turnOver('Held')).toEqual([true, false]);
    await page.keyboard.up('Control');
    await expect.poll(await turnOver('Held')).toEqual([false, true]);
  });
});

test.describe('a plain page', () => {
  test.beforeAll(() => {
    const elements = `<espalier-tree type="avl" ops="insert 3" step="1">1 2</espalier-tree>
      <espalier-tree label="Outline">
        Fruit
          Pear
          Fig
      </espalier-tree>
      <espalier-tree type="oak"></espalier-tree>`;
    write('plain.html', `<!doctype html><script src="${SCRIPT}"></script>${elements}`);
    write('module.html', `<!doctype html><script type="module" src="${SCRIPT}"></script>${elements}`);
    write(
      'heap.html',
      `<!doctype html><script src="${SCRIPT}"></script><espalier-tree type="heap">3 1 2</espalier-tree>`,
    );
    write(
      'framed.html',
      '<!doctype html><iframe sandbox="allow-scripts" width="900" height="1100" src="plain.html"></iframe>',
    );
    write(
      'embed.html',
      '<!doctype html><iframe sandbox="allow-scripts" width="900" height="600" src="node_modules/espalier/dist/#type=avl&input=1+2&ops=insert+3&embed=1"></iframe>',
    );
  });

  for (const name of ['plain', 'module', 'framed']) {
    test(`the element draws, steps and reports errors: ${name}`, async ({ page, app: _ }) => {
      await page.goto(`${site.url}${name}.html`);
      const elements = (name === 'framed' ? page.frameLocator('iframe') : page).locator('espalier-tree');
      await expect(elements.first().locator('.espalier-position')).toHaveText(/^2\//);
      await expect(elements.first().locator('.espalier-transport')).toHaveCSS('display', 'flex');
      await elements.first().getByRole('button', { name: 'Skip to the end' }).click();
      await expect.poll(() => labelsIn(elements.first())).toEqual(['2', '1', '3']);
      await expect.poll(() => labelsIn(elements.nth(1))).toEqual(['Fruit', 'Pear', 'Fig']);
      await expect(elements.last().getByRole('alert')).toContainText('Unknown tree type "oak"');
      await elements.first().evaluate((element) => element.setAttribute('step', '0'));
      await expect.poll(() => labelsIn(elements.first())).toEqual(['1', '2']);
    });
  }

  test('the script starts at under 60 kB, and loads only the type in use', async ({ page, app: _ }) => {
    const loaded = [];
    page.on('request', (request) => loaded.push(request.url()));
    await page.goto(`${site.url}heap.html`);
    await expect.poll(() => labelsIn(page)).toEqual(['1', '3', '2']);
    expect(gzipSync(readFileSync(join(project, SCRIPT))).length).toBeLessThan(60_000);
    expect(loaded.filter((url) => /element\/(avl|any|expression|trie)-/.test(url))).toEqual([]);
    expect(loaded.filter((url) => /element\/heap-/.test(url))).not.toEqual([]);
    const files = readdirSync(join(project, 'node_modules/espalier/dist/element'));
    expect(
      files.filter(
        (file) => !file.endsWith('.js') || /^(program|playback|python-script|javascript-script)-/.test(file),
      ),
    ).toEqual([]);
  });

  test("the page's own embed=1 works in a sandboxed frame", async ({ page }) => {
    await page.goto(`${site.url}embed.html`);
    const frame = page.frameLocator('iframe');
    await frame.getByRole('button', { name: 'Skip to the end' }).click();
    await expect.poll(() => labelsIn(frame)).toEqual(['2', '1', '3']);
    await item(frame, '2').click();
    await expect(frame.getByRole('region', { name: 'Inspector' })).toContainText('Key 2');
  });
});

test.describe('the command', () => {
  const PLUGIN = ['--plugin', 'node_modules/espalier/example/fenwick.js'];
  let stop = () => {};
  const serve = async (args, input?) => {
    const served = await serving(project, args, input);
    stop = served.stop;
    return served.url;
  };
  test.afterEach(() => stop());

  plainTest('an HTML file plays from the disk, and asks for nothing else', async ({ page }) => {
    const drawing = [
      'draw',
      ...PLUGIN,
      '--type',
      'fenwick',
      '--text',
      '3 1 4 1',
      '--ops',
      'add 1 5',
      '-o',
      'tree.html',
    ];
    execFileSync(process.execPath, [commandIn(project), ...drawing], { cwd: project });
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(join(project, 'tree.html')).href);
    await expect(item(page, 't[4]')).toContainText('t[4] 9');
    await page.getByRole('button', { name: 'Skip to the end' }).click();
    await item(page, 't[4]').click();
    await expect(page.getByText('The sum of the values 1…4 is 14')).toBeVisible();
    await page.keyboard.press('?');
    await expect(page.locator('.espalier-keys')).toBeVisible();
    expect(requests).toHaveLength(1);
  });

  test('a plug-in is a radio button, with steps, Undo, links, autosave and export', async ({ page, app }) => {
    const url = await serve(['serve', ...PLUGIN]);
    await page.goto(url);
    await app.choose('Fenwick tree');
    await app.draw('1 2 x');
    await expect(app.alert).toContainText('"x" is no whole number');
    await app.draw('1 2 3 4');
    await app.operate('add 1 5');
    await app.skipToEnd();
    await app.reload();
    await expect(page).toHaveURL(/type=fenwick.*ops=add/);
    await expect(app.node('t[4]')).toContainText('t[4] 15');
    expect(String(await app.export('Download SVG'))).toContain('t[4]');
    await app.operate('add 2 100');
    await app.skipToEnd();
    await app.button('Undo').click();
    await expect(app.node('t[4]')).toContainText('t[4] 15');
    await app.idle();
    await page.goto(`${url}#type=fenwick`);
    await page.reload();
    await expect(app.node('t[4]')).toContainText('t[4] 15');
  });

  test('open --watch follows a file, and keeps the focus and the selection', async ({ page, app }) => {
    const wide = (name) => ({ name, children: Array.from({ length: 40 }, (_, at) => ({ name: `${name}${at}` })) });
    const save = (text) => {
      write('next.json', text);
      renameSync(join(project, 'next.json'), join(project, 'watched.json'));
    };
    const saveTree = (names) => save(JSON.stringify({ name: 'top', children: names.map(wide) }));
    saveTree([...'abcdefgh']);
    await page.goto(await serve(['open', 'watched.json', '--watch']));
    await page.getByRole('textbox', { name: 'Find' }).fill('g39');
    await app.node('g39').click();
    saveTree([...'zabcdefgh']);
    await app.expectNodes(370);
    await expect(app.node('g39')).toHaveAttribute('aria-selected', 'true');
    save('{"name": "top", "children": [');
    await expect(app.alert).toContainText('JSON');
    saveTree([...'g']);
    await app.expectNodes(42);
    await expect(app.alert).toHaveCount(0);
  });

  test('what a program printed opens as steps, with the changes marked', async ({ page, app }) => {
    await page.goto(
      await serve(['open', '-'], 'insert 2:\n[1,null,2]\ninsert 3:\n[1,null,2,null,3]\nrotate left:\n[2,1,3]\n'),
    );
    await app.expectShape('1(2)');
    await app.button('Step forward').click();
    await app.expectMarked('lit', ['3']);
    await app.button('Step forward').click();
    await expect(app.timeline).toContainText('rotate left: moved 2, 1');
  });
});

test("the README's links lead to files of the package", () => {
  const root = join(project, 'node_modules/espalier');
  const links = Array.from(
    readFileSync(join(root, 'README.md'), 'utf8').matchAll(/\]\(([\w./-]+)[)#]/g),
    ([, link]) => link,
  );
  expect([links.length > 3, links.filter((link) => !existsSync(join(root, link)))]).toEqual([true, []]);
});
