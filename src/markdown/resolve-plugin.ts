import type { ResolveHook } from 'node:module';
import { inLibrary } from './library.ts';

/** What a plug-in gets when it imports this package, which need not be installed beside it. It has no use for React. */
export const OWN_MODULES: Readonly<Record<string, string>> = {
  espalier: inLibrary('view.js'),
  'espalier/view': inLibrary('view.js'),
  'espalier/core': inLibrary('core.js'),
};

/** Node's module hook, by which a plug-in finds the copy of Espalier that runs it. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(Object.hasOwn(OWN_MODULES, specifier) ? OWN_MODULES[specifier] : specifier, context);
