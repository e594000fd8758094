import type { Plugin } from 'vite';

// React comes as CommonJS, of which a bundler can drop nothing. For the page it is made into ES modules, and told what
// the page never does, so that the bundler drops the code for that. The library and the example use React as it comes.

const MODULES: Record<string, string> = {
  'react/index.js': 'react',
  'react/jsx-runtime.js': 'react-jsx-runtime',
  'react-dom/index.js': 'react-dom',
  'react-dom/client.js': 'react-dom-client',
  'scheduler/index.js': 'scheduler',
};

/** What React DOM asks, and the answer that it always gets on the page. A pattern that no longer matches fails the build. */
const NEVER: readonly (readonly [question: RegExp, answer: string])[] = [
  // No HTML comes from a server, so there is nothing to hydrate. With that export gone, a call of it fails the build.
  [/^exports\.hydrateRoot =/gm, 'var hydrateRoot ='],
  [/\bisHydrating\b(?!\$| = |\n\) \{)/g, 'false'],
  [/(?<!function )\bpopHydrationState\(\w+\)/g, 'false'],
  [/[\w$.]+\.isDehydrated\b/g, 'false'],
  [/[\w$.]+\.dehydrated\b/g, 'null'],
  // Nor does React fetch the page's scripts and styles: these entries serve only `preload`, `preinit` and their kin.
  [/^ {2}[DCLmXSM]: pre\w+,?$/gm, ''],
];

function asModule(commonJs: string): string {
  const names = new Set(Array.from(commonJs.matchAll(/\bexports\.(\w+)/g), ([, name]) => name));
  const body = commonJs
    .replace(/^var \w+ = require[^;]*;/m, (requires) =>
      Array.from(
        requires.matchAll(/(\w+) = require\((.*?)\)/g),
        ([, name, id]) => `import * as ${name} from ${id};`,
      ).join(''),
    )
    .replace(/^(\s*)exports\.(\w+) =/gm, '$1var exported_$2 =')
    .replace(/\bexports\./g, 'exported_');
  return `${body}\nexport { ${Array.from(names, (name) => `exported_${name} as ${name}`).join(', ')} };`;
}

function withAnswers(code: string): string {
  return NEVER.reduce((text, [question, answer]) => {
    if (!text.match(question)) throw new Error(`React DOM has changed: it no longer has ${question}`);
    return text.replace(question, answer);
  }, code);
}

export const leanReact: Plugin = {
  name: 'lean-react',
  apply: 'build',
  transform: {
    filter: { id: /node_modules[\\/](?:react|react-dom|scheduler)[\\/]/ },
    handler(code, id) {
      const file = id.replaceAll('\\', '/').split('node_modules/').at(-1) as string;
      const from = `from './cjs/${MODULES[file]}.production.js';`;
      if (MODULES[file]) return `export * ${from} export * as default ${from}`;
      if (file.endsWith('.production.js')) return asModule(file.includes('-client.') ? withAnswers(code) : code);
    },
  },
};
