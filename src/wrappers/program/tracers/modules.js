// Loads the program's own files inside QuickJS. Each comes as javascript-modules.ts describes.

/** `enter(body)` runs the body of an imported file. Returns the main file's body, ready to be called. */
// biome-ignore lint/correctness/noUnusedVariables: The script that this text is put into calls it.
function linkModules(files, enter) {
  const { require: builtIn, module: main } = globalThis;
  const modules = [main];
  const isModern = (exports) => Object(exports) === exports && exports.__esModule;
  const define = (owner, name, get) =>
    Object.defineProperty(owner, name, { get, enumerable: true, configurable: true });

  function bodyOf(index, module) {
    const { targets, wrap } = files[index];
    function require(name) {
      if (!Object.hasOwn(targets, name)) return builtIn(name);
      const target = targets[name];
      if (!modules[target]) {
        modules[target] = { exports: {} };
        enter(bodyOf(target, modules[target]));
      }
      return modules[target].exports;
    }
    function take(name, part) {
      const exports = require(name);
      return part === '*' || (part === 'default' && !isModern(exports)) ? exports : exports[part];
    }
    const link = {
      /** An imported name is looked up at each use, so files may import each other. */
      names: Object.create(null),
      imports: (local, name, part) => define(link.names, local, () => take(name, part)),
      exports(name, get) {
        Object.defineProperty(module.exports, '__esModule', { value: true });
        define(module.exports, name, get);
      },
      take,
      load(name, parts) {
        const exports = require(name);
        const lacking = isModern(exports) && parts.find((part) => part !== '*' && !(part in exports));
        if (lacking) throw new SyntaxError(`The module '${name}' has no export named '${lacking}'`);
      },
      exportAll(name) {
        for (const part of Object.keys(require(name)))
          if (part !== 'default' && !(part in module.exports)) link.exports(part, () => take(name, part));
      },
      later: async (name) => ({ default: require(name), ...require(name) }),
    };
    return wrap(link, Object.assign(require, { main }), module, module.exports);
  }

  return bodyOf(0, main);
}
