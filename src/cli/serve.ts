import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError, messageOf } from '../core/errors.ts';
import { readArguments, UsageError } from './usage.ts';

/** Autosave belongs to an origin, so the port is the same each time when it can be. */
const USUAL_PORT = 4817;

export async function run(args: string[]): Promise<void> {
  const { values } = readArguments(args, { port: { type: 'string' }, 'no-open': { type: 'boolean' } }, 0);
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65_535)) {
    throw new UsageError(`--port takes a number from 0 to 65535, not "${values.port}"`);
  }
  const page = join(dirname(fileURLToPath(import.meta.url)), '..', '..', 'dist');
  if (!existsSync(join(page, 'index.html'))) throw new InputError('The page is not built. Run npm run build');

  const server = createServer(filesOf(page));
  try {
    if (values.port === undefined) await listen(server, USUAL_PORT).catch(() => listen(server, 0));
    else await listen(server, Number(values.port));
  } catch (error) {
    throw new InputError(`Cannot serve on that port: ${messageOf(error)}. Choose another with --port`);
  }
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  process.stdout.write(`Espalier is at ${url}\n`);
  if (!values['no-open']) openInBrowser(url);
}

function filesOf(folder: string): RequestListener {
  // `dev` looks at the disk on each request, so that a rebuild is served without a restart.
  const send = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    const { pathname, search } = URL.parse(`http://127.0.0.1${request.url}`) ?? { pathname: '/', search: '' };
    // A page names its files relative to its own address, which must therefore end in a slash.
    if (!pathname.endsWith('/') && existsSync(join(folder, pathname, 'index.html'))) {
      return void response.writeHead(302, { Location: `./${posix.basename(pathname)}/${search}` }).end();
    }
    // sirv throws on some ranges and misreads others. HTTP lets a server send the whole file instead.
    delete request.headers.range;
    send(request, response);
  };
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
}

function openInBrowser(url: string): void {
  const opener = process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => process.stdout.write('No browser could be started: open that address yourself.\n'))
    .unref();
}
