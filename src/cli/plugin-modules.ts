import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parse } from 'es-module-lexer/minimal';
import { OWN_MODULES } from '../markdown/resolve-plugin.ts';

// The page runs a plug-in in its worker, where an import map does not apply. So each module is served with its imports
// rewritten to addresses of this server. A file has an address only once a plug-in or such a module has imported it, and
// nothing else on the disk can be asked for.

export class PluginModules {
  readonly #addresses = new Map<string, string>();
  readonly #paths = new Map<string, string>();

  addressOf(given: string): string {
    const path = realpathSync(given);
    const address = this.#addresses.get(path) ?? `/plugins/${this.#paths.size}/${encodeURIComponent(basename(path))}`;
    this.#addresses.set(path, address);
    this.#paths.set(address, path);
    return address;
  }

  /** The file is read at each request, so that a reload of the page shows an edit. */
  moduleAt(address: string): string | undefined {
    const path = this.#paths.get(address);
    if (path === undefined) return undefined;
    const code = readFileSync(path, 'utf8');
    let [rewritten, copied] = ['', 0];
    for (const { n: specifier, s: start, e: end, d: call } of parse(code, path)[0]) {
      const target = specifier && this.#resolved(specifier, path);
      if (!target) continue;
      // The place of a specifier includes its quotes only in a call of `import`.
      const quote = call < 0 ? 1 : 0;
      rewritten += code.slice(copied, start - quote) + JSON.stringify(target);
      copied = end + quote;
    }
    return rewritten + code.slice(copied);
  }

  #resolved(specifier: string, importer: string): string | undefined {
    try {
      if (Object.hasOwn(OWN_MODULES, specifier)) return this.addressOf(fileURLToPath(OWN_MODULES[specifier]));
      const isPath = /^\.{0,2}\//.test(specifier);
      return this.addressOf(
        isPath ? fileURLToPath(new URL(specifier, pathToFileURL(importer))) : packageFile(specifier, importer),
      );
    } catch {
      // The browser then fails on the import, and names it.
      return undefined;
    }
  }
}

/** Only our own resolver prefers a package's ES module, and it finds any package that is installed beside us. */
function packageFile(specifier: string, importer: string): string {
  try {
    return fileURLToPath(import.meta.resolve(specifier));
  } catch {
    return createRequire(importer).resolve(specifier);
  }
}
