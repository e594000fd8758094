import { webcrypto } from 'node:crypto';
import { readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createContext, runInContext } from 'node:vm';

// The process in which `espalier run` starts an interpreter. It may read only itself and the interpreter's files, so
// it imports nothing of ours. The guest gets a scope of its own that looks like a bare web worker: it has no `process`,
// no `require` and no sockets, which Node's permission model alone would leave it.

interface Assignment {
  readonly folder: string;
  readonly scripts: readonly string[];
  readonly files: readonly string[];
  readonly script: string;
  readonly memoryBytes: number;
}

/** The guest never yields while it runs, so a message cannot be left waiting in a stream's buffer. */
function postMessage(message: unknown): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let sent = 0; sent < bytes.length; ) {
    try {
      sent += writeSync(1, bytes, sent);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') process.exit(1);
    }
  }
}

const WORKER_SCOPE = `
  globalThis.self = globalThis;
  globalThis.WorkerGlobalScope = class { static [Symbol.hasInstance](value) { return value === self; } };
  globalThis.location = { href: 'file:///', toString: () => 'file:///' };
  globalThis.navigator = { userAgent: '', languages: ['en'] };
  globalThis.importScripts = () => {};
`;

/**
 * The permission model covers no signals, and the network only in the newest Node. A guest that got out of its scope
 * could compile no `import`, so these members would be its ways to them. A standard stream is a socket.
 */
function removeWaysOut(): void {
  const modules = ['getBuiltinModule', 'binding', '_linkedBinding', 'dlopen'];
  const sockets = ['stdin', 'stdout', 'stderr', '_getActiveHandles', '_getActiveRequests'];
  const signals = ['kill', '_kill', '_debugProcess'];
  for (const name of [...modules, ...sockets, ...signals]) Reflect.deleteProperty(process, name);
  for (const name of ['fetch', 'WebSocket', 'EventSource']) Reflect.deleteProperty(globalThis, name);
}

async function main(): Promise<void> {
  // The first line is the assignment, and each later one has the next script.
  const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  const { folder, scripts, files, script, memoryBytes }: Assignment = JSON.parse((await lines.next()).value);
  removeWaysOut();
  const scope = createContext(
    Object.assign(Object.create(null), {
      postMessage,
      TextDecoder,
      TextEncoder,
      URL,
      setTimeout: (callback: () => void, delay: number): number => Number(setTimeout(callback, delay)),
      clearTimeout,
      performance: { now: () => performance.now(), timeOrigin: performance.timeOrigin },
      crypto: { getRandomValues: (bytes: Uint8Array) => webcrypto.getRandomValues(bytes) },
    }),
    { codeGeneration: { strings: false, wasm: true } },
  );
  runInContext(WORKER_SCOPE, scope);
  for (const name of scripts) runInContext(readFileSync(join(folder, name), 'utf8'), scope, { filename: name });
  const Bytes: Uint8ArrayConstructor = runInContext('Uint8Array', scope);
  const contents = files.map((name) => [name, new Bytes(readFileSync(join(folder, name))).buffer]);
  scope.onmessage({ data: { script, memoryBytes, files: Object.fromEntries(contents) } });
  for await (const line of lines) scope.onmessage({ data: JSON.parse(line) });
}

const crash = (error: unknown): void => postMessage(['crashed', String((error as Error)?.message ?? error)]);
process.on('uncaughtException', crash);
main().catch(crash);
