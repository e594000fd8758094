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

type Answered = readonly [question: RegExp, answer: string];

function answering(name: string, value: string): Answered {
  return [new RegExp(`^function ${name}\\(.*?^}`, 'gms'), `function ${name}() { return ${value}; }`];
}

/** What React DOM asks, and the answer that it always gets on the page. A pattern that no longer matches fails the build. */
const NEVER: readonly Answered[] = [
  // No HTML comes from a server, so there is nothing to hydrate. With that export gone, a call of it fails the build.
  [/^exports\.hydrateRoot =/gm, 'var hydrateRoot ='],
  [/\bisHydrating\b(?!\$| = |\n\) \{)/g, 'false'],
  [/(?<!function )\bpopHydrationState\(\w+\)/g, 'false'],
  [/[\w$.]+\.isDehydrated\b/g, 'false'],
  [/\(\(([\w$]+) = [\w$]+\.dehydrated\),\s+null !== \1\)/g, 'false'],
  [/[\w$.]+\.dehydrated\b/g, 'null'],
  answering('getParentSuspenseInstance', 'null'),
  answering('clearSuspenseBoundary', 'undefined'),
  // So no event has to wait for it.
  [/(?<=var blockedOn = findInstanceBlockingEvent\(nativeEvent\);\s+if \()null === blockedOn/g, 'true'],
  answering('retryIfBlockedOn', 'undefined'),
  answering('clearIfContinuousEvent', 'undefined'),
  // The page renders no <title>, <meta>, <link>, <style> or <script> that React would move to the head.
  answering('isHostHoistableType', 'false'),
  ...[
    'getResource',
    'acquireResource',
    'getHydratableHoistableCache',
    'mountHoistable',
    'suspendResource',
    'preloadResourceAndSuspendIfNeeded',
    'waitForCommitToBeReady',
  ].map((name) => answering(name, 'null')),
  // Nor does it render <html>, <head> or <body>.
  answering('resolveSingletonInstance', 'null'),
  answering('commitHostSingletonAcquisition', 'undefined'),
  answering('releaseSingletonInstance', 'undefined'),
  // Nor does React fetch the page's scripts and styles: these entries serve only `preload`, `preinit` and their kin.
  [/^ {2}[DCLmXSM]: pre\w+,?$/gm, ''],
  // Only React's own tests have a scheduler with these.
  [/\bScheduler\.(?:log|unstable_setDisableYieldValue)\b/g, 'undefined'],
  // React 19 has no `findDOMNode`, and keeps this for other packages.
  [/^ReactDOMSharedInternals\.findDOMNode =/gm, 'var findDOMNode ='],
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
