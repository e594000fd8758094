import type { InitializeHook, ResolveHook } from 'node:module';

// These are Node's module hooks, by which a plug-in finds the copy of Espalier that runs it. See plugin-file.ts.

let modules: Readonly<Record<string, string>> = {};

export const initialize: InitializeHook<typeof modules> = (data) => {
  modules = data;
};

export const resolve: ResolveHook = (specifier, context, next) =>
  next(Object.hasOwn(modules, specifier) ? modules[specifier] : specifier, context);
