import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { build, type Plugin, type Rolldown } from 'vite';
import { RUNTIMES, RUNTIMES_FOLDER } from '../src/engine/sandbox/runtimes.ts';

// Puts the interpreters, their guests and the sandbox's page into one folder of the built page. Nothing imports them:
// they are fetched at the first run of a program, and the command reads them from there.

const PYODIDE = 'node_modules/pyodide';
const QUICKJS = 'node_modules/@jitl/quickjs-wasmfile-release-sync';

const textOf = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const versionOf = (folder: string): string => JSON.parse(textOf(`${folder}/package.json`)).version;

/** Makes one plain script, since the sandbox can load no module. */
async function guest(name: string): Promise<string> {
  // Pyodide wants a list of the packages that it could download. It is given an empty one.
  const lock = JSON.stringify({ info: JSON.parse(textOf(`${PYODIDE}/pyodide-lock.json`)).info, packages: {} });
  const [{ output }] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    define: { 'import.meta.env.PYODIDE_LOCK': JSON.stringify(lock), 'import.meta.url': '"file:///"' },
    // Vite would otherwise copy the WebAssembly into the script, where QuickJS's loader names it.
    plugins: [
      { name: 'no-assets', enforce: 'pre', transform: (code) => code.replaceAll('import.meta.url', '"file:///"') },
    ],
    build: { write: false, lib: { entry: `src/engine/sandbox/guests/${name}.ts`, formats: ['iife'], name: 'guest' } },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

/** The frame's one script is allowed by its hash. */
function sandboxPage(): string {
  const script = textOf('src/app/sandbox/frame.js');
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}' data: 'wasm-unsafe-eval'; worker-src data:; base-uri 'none'; form-action 'none'`;
  const inner = `<script>${script}</script>`.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Sandbox</title>
<iframe title="Sandbox" sandbox="allow-scripts" srcdoc="${inner}"></iframe>
</html>
`;
}

function licences(): string {
  return `The files in this folder hold these works, unchanged but for bundling.

Pyodide ${versionOf(PYODIDE)} (pyodide.*), by the Pyodide contributors and Mozilla, is under the Mozilla Public License 2.0:
https://mozilla.org/MPL/2.0/. Its source is at https://github.com/pyodide/pyodide.

It holds CPython and its standard library (python_stdlib.zip), copyright the Python Software Foundation, under the
PSF License Agreement: https://docs.python.org/3/license.html.

QuickJS and quickjs-emscripten ${versionOf(QUICKJS)} (quickjs.wasm, javascript.js) are under these terms:

${textOf(`${QUICKJS}/LICENSE`)}`;
}

async function runtimeFiles(): Promise<Map<string, string | Buffer>> {
  const copied = ['pyodide.js', 'pyodide.asm.js', 'pyodide.asm.wasm', 'python_stdlib.zip'];
  const files = new Map<string, string | Buffer>([
    ...copied.map((name) => [name, readFileSync(`${PYODIDE}/${name}`)] as const),
    ['quickjs.wasm', readFileSync(`${QUICKJS}/dist/emscripten-module.wasm`)],
    ['python.js', await guest('python')],
    ['javascript.js', await guest('javascript')],
    ['sandbox.html', sandboxPage()],
    ['LICENSES.txt', licences()],
  ]);
  // A host that compresses its answers does not say how long they will be, and progress needs to know.
  const sizes = Object.fromEntries(Array.from(files, ([name, content]) => [name, Buffer.byteLength(content)]));
  return files.set('sizes.json', JSON.stringify(sizes));
}

/** For each interpreter, those of the built page's files that only a run needs: its own, its tracer and the sandbox. */
export function filesOfInterpreters(built: readonly string[]): Record<string, string[]> {
  return Object.fromEntries(
    Object.entries(RUNTIMES).map(([name, { scripts, files }]) => {
      const own = [...scripts, ...files, 'sandbox.html', 'sizes.json', 'LICENSES.txt'];
      const tracer = built.filter((file) => file.includes(`/${name}-script-`));
      return [name, [...own.map((file) => `${RUNTIMES_FOLDER}/${file}`), ...tracer]];
    }),
  );
}

export const runtimes: Plugin = {
  name: 'runtimes',
  async generateBundle() {
    for (const [name, source] of await runtimeFiles())
      this.emitFile({ type: 'asset', fileName: `${RUNTIMES_FOLDER}/${name}`, source });
  },
  configureServer({ middlewares }) {
    let files: ReturnType<typeof runtimeFiles> | undefined;
    middlewares.use(`/${RUNTIMES_FOLDER}`, async ({ url = '' }, response, next) => {
      files ??= runtimeFiles();
      const content = (await files).get(url.slice(1));
      if (content === undefined) return next();
      response.setHeader('Content-Type', url.endsWith('.html') ? 'text/html' : 'application/octet-stream').end(content);
    });
  },
};
