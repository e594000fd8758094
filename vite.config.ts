import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { classicScripts } from './scripts/classic-scripts.ts';
import { leanReact } from './scripts/lean-react.ts';
import { manual } from './scripts/manual.ts';
import { filesOfInterpreters, runtimes } from './scripts/runtimes.ts';

/** The page's own inline scripts are allowed by their hashes, which browsers take over Unix line ends. */
function policyFor(html: string): string {
  const hashes = Array.from(html.replaceAll('\r\n', '\n').matchAll(/<script>(.*?)<\/script>/gs), ([, script]) => {
    return `'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  });
  return [
    "default-src 'none'",
    ["script-src 'self'", ...hashes].join(' '),
    "worker-src 'self'",
    "frame-src 'self'",
    "style-src 'self'",
    // Chromium itself writes a style attribute when highlighted text is typed over in the editor.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' blob:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** In the page itself, since a static host sets no headers. The development server adds inline scripts of its own. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${policyFor(html)}" />`,
    ),
};

/** Tells the service worker which files make up this release. */
const releaseList: Plugin = {
  name: 'release-list',
  enforce: 'post',
  generateBundle(_, bundle) {
    const { 'service-worker.js': worker, ...others } = bundle;
    // The icon is copied and not bundled, but a new one is a new release too.
    const hash = createHash('sha256').update(readFileSync('public/icon.svg'));
    for (const file of Object.values(others)) hash.update(file.type === 'chunk' ? file.code : file.source);
    const names = ['./', 'manual/', 'icon.svg', ...Object.keys(others)];
    // The interpreters and the tracers are large, and are kept for offline use only once they have been used.
    const interpreters = filesOfInterpreters(names);
    const later = Object.values(interpreters).flat();
    const files = names.filter((name) => !later.includes(name));
    const release = JSON.stringify({ id: hash.digest('hex').slice(0, 12), files, interpreters });
    if (worker?.type === 'chunk') worker.code = `const RELEASE = ${release};\n${worker.code}`;
  },
};

/**
 * Copies files of the font that PDFs and the command's PNGs are drawn in. The page has the font in a script, and so needs
 * only its licence. The package that it comes from has twenty more fonts, so it is no dependency.
 */
function fontFiles(...files: string[]): Plugin {
  return {
    name: 'font-files',
    generateBundle() {
      for (const file of files) {
        const source = readFileSync(`node_modules/dejavu-fonts-ttf/${file}`);
        this.emitFile({ type: 'asset', fileName: `fonts/${file.replace('ttf/', '')}`, source });
      }
    },
  };
}

/** The README's floors. Rewritten for older browsers, `light-dark()` would not follow an embedding page. */
const cssTarget = ['chrome123', 'firefox127', 'safari17.5'];

/** The engine loads the layouts late for the sake of the page's worker. Beside a canvas, they are loaded already. */
const checks = { ineffectiveDynamicImport: false };

const FIRST_TREE =
  /rolldown[\\/]runtime|wrappers[\\/]bst[\\/]bst\.ts|engine[\\/](?:engine|worker[\\/]serve)\.ts|workers[\\/](?:known-input|plugin-types)\.ts/;

/** `dist`: the page, for any static host and sub-path. */
const page: UserConfig = {
  base: './',
  plugins: [react(), leanReact, contentSecurityPolicy, runtimes, manual, fontFiles('LICENSE'), releaseList],
  worker: {
    format: 'es',
    // The engine and the first type come as one file, which takes one request and packs better than several.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'first-tree', test: FIRST_TREE }] } } },
  },
  build: {
    cssTarget,
    assetsInlineLimit: 0,
    // The PDF's library and its font are this large, and are loaded only for a PDF.
    chunkSizeWarningLimit: 1_000,
    // The lists of files to preload would add to the first load, and the service worker fetches them all anyway.
    modulePreload: { polyfill: false, resolveDependencies: () => [] },
    rolldownOptions: {
      input: { page: 'index.html', 'service-worker': 'src/app/service-worker.ts' },
      output: {
        entryFileNames: ({ name }) => (name === 'service-worker' ? '[name].js' : 'assets/[name]-[hash].js'),
      },
    },
  },
};

/** `dist/example`: built apart, so that the page carries none of it. */
const example: UserConfig = {
  root: 'example',
  base: './',
  publicDir: false,
  plugins: [react(), contentSecurityPolicy],
  // It imports the package by name, as a user's app does, and gets the source.
  resolve: { tsconfigPaths: true },
  // It shows its classes by name.
  build: {
    cssTarget,
    outDir: '../dist/example',
    emptyOutDir: true,
    rolldownOptions: { checks, output: { keepNames: true } },
  },
};

/** `dist/espalier.js` for a script tag, `dist/sandboxed.js` for the page in a sandboxed frame, and the parts that they load. */
const element: UserConfig = {
  publicDir: false,
  plugins: [classicScripts],
  build: {
    cssTarget,
    emptyOutDir: false,
    modulePreload: false,
    lib: { entry: { espalier: 'src/element/script.ts', sandboxed: 'src/app/sandboxed.ts' }, formats: ['cjs'] },
    rolldownOptions: {
      checks,
      output: { entryFileNames: '[name].js', chunkFileNames: 'element/[name]-[hash].js', minify: true },
    },
  },
  define: { 'process.env.NODE_ENV': '"production"' },
};

/** `lib`: the entries of the package, and the command. */
const library: UserConfig = {
  plugins: [react(), fontFiles('ttf/DejaVuSansMono.ttf', 'ttf/DejaVuSansMono-Bold.ttf', 'LICENSE')],
  publicDir: false,
  define: { 'import.meta.env.VERSION': JSON.stringify(manifest.version) },
  build: {
    outDir: 'lib',
    cssTarget,
    minify: false,
    lib: {
      entry: {
        index: 'src/index.ts',
        core: 'src/core/index.ts',
        view: 'src/view/index.ts',
        element: 'src/element/index.ts',
        'markdown-it': 'src/markdown/markdown-it.ts',
        remark: 'src/markdown/remark.ts',
        'fence-worker': 'src/markdown/fence-worker.ts',
        'resolve-plugin': 'src/markdown/resolve-plugin.ts',
        cli: 'src/cli/main.ts',
        'run-child': 'src/cli/run-child.ts',
      },
      formats: ['es'],
    },
    rolldownOptions: {
      checks,
      external: (id) =>
        id.startsWith('node:') ||
        Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).some(
          (name) => id === name || id.startsWith(`${name}/`),
        ),
      // A module a file, so that a bundler drops the wrappers that are not used.
      output: { preserveModules: true, preserveModulesRoot: 'src' },
    },
  },
};

const bench: UserConfig = { publicDir: false, build: { ssr: 'bench/main.ts', outDir: 'bench/.build' } };

const BY_MODE: Record<string, UserConfig> = { lib: library, example, element, bench };

export default defineConfig(({ mode }) => ({
  ...(BY_MODE[mode] ?? page),
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000, maxWorkers: '100%' },
}));
