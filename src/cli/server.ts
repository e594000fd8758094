import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, posix } from 'node:path';
import sirv from 'sirv';
import { InputError, messageOf } from '../core/errors.ts';
import { escapedXml } from '../core/xml-text.ts';
import { builtFile } from './files.ts';
import type { Plugin } from './plugins.ts';
import { print, tell } from './terminal.ts';
import { UsageError } from './usage.ts';

export const SERVER_OPTIONS = { port: { type: 'string' }, 'no-open': { type: 'boolean' } } as const;

/** Answers a request and returns true, or leaves it to others. */
export type Route = (url: URL, response: ServerResponse) => boolean;

interface Serving {
  readonly values: { readonly port?: string; readonly 'no-open'?: boolean };
  /** Autosave belongs to an origin, so without `--port` it is this one each time. */
  readonly usualPort: number;
  /** If that is taken, the next free one will do. */
  readonly mayMove: boolean;
  readonly plugins: readonly Plugin[];
  /** It serves something of the user's, which only the page itself may ask for. */
  readonly route?: Route;
  /** What follows the slash in the page's address. */
  readonly query?: string;
}

/** Serves the page on loopback, prints its address and opens it. */
export async function servePage(serving: Serving): Promise<void> {
  const { values, usualPort, mayMove, plugins, route, query = '' } = serving;
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65_535)) {
    throw new UsageError(`--port takes a number from 0 to 65535, not "${values.port}"`);
  }
  const index = builtFile('index.html');
  const files = filesOf(join(index, '..'));
  const routes = [route, plugins.length > 0 ? await pluginRoute(plugins, index) : undefined].filter(
    (each) => each !== undefined,
  );
  const server = createServer((request, response) => {
    const url = URL.parse(`http://127.0.0.1${request.url}`);
    if (routes.length > 0 && !isFromOwnPage(request, url)) return void response.writeHead(403).end();
    try {
      if (!url || !routes.some((each) => each(url, response))) files(request, response);
    } catch (error) {
      response.writeHead(500, { 'Content-Type': 'text/plain' }).end(messageOf(error));
    }
  });
  if (values.port === undefined) await listenAsUsual(server, usualPort, mayMove);
  else await listen(server, Number(values.port)).catch(refusePort);
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${query}`;
  print(`Espalier is at ${url}\n`);
  if (values['no-open']) return;
  const { default: open } = await import('open');
  const apologise = (): void => print('No browser could be started: open that address yourself.\n');
  open(url).then((opener) => opener.on('exit', (status) => status && apologise()), apologise);
}

export function send(response: ServerResponse, type: string, body: string): true {
  const headers = { 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' };
  response.writeHead(200, { ...headers, 'Content-Type': `${type}; charset=utf-8` }).end(body);
  return true;
}

/** Another site can send a browser here, or point a name of its own at loopback. It may link to the page, and no more. */
function isFromOwnPage({ headers }: IncomingMessage, url: URL | null): boolean {
  const { host = '', origin = `http://${host}`, 'sec-fetch-site': site = 'none' } = headers;
  const isOwnSite = origin === `http://${host}` && ['same-origin', 'none'].includes(String(site));
  return /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/.test(host) && (isOwnSite || url?.pathname === '/');
}

/** The page learns of plug-ins from its own HTML, and so never from a link. */
async function pluginRoute(plugins: readonly Plugin[], index: string): Promise<Route> {
  const modules = new (await import('./plugin-modules.ts')).PluginModules();
  const types = plugins.flatMap(({ path, types }) => types.map((type) => ({ ...type, url: modules.addressOf(path) })));
  const meta = `<meta name="espalier-plugins" content="${escapedXml(JSON.stringify(types)).replaceAll('"', '&quot;')}" />`;
  return ({ pathname }, response) => {
    if (pathname === '/' || pathname === '/index.html')
      return send(
        response,
        'text/html',
        readFileSync(index, 'utf8').replace('<title>', () => `${meta}<title>`),
      );
    const module = modules.moduleAt(pathname);
    return (
      module !== undefined &&
      send(response, pathname.endsWith('.json') ? 'application/json' : 'text/javascript', module)
    );
  };
}

function filesOf(folder: string): RequestListener {
  // `dev` looks at the disk on each request, so that a rebuild is served without a restart.
  const sendFile = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    const { pathname, search } = URL.parse(`http://127.0.0.1${request.url}`) ?? { pathname: '/', search: '' };
    // A page names its files relative to its own address, which must therefore end in a slash.
    if (!pathname.endsWith('/') && existsSync(join(folder, pathname, 'index.html'))) {
      return void response.writeHead(302, { Location: `./${posix.basename(pathname)}/${search}` }).end();
    }
    // sirv throws on some ranges and misreads others. HTTP lets a server send the whole file instead.
    delete request.headers.range;
    sendFile(request, response);
  };
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
}

function refusePort(error: unknown): never {
  throw new InputError(`Cannot serve on that port: ${messageOf(error)}. Choose another with --port`);
}

/** No port is taken at random, since what the user saved there could never be found again. */
async function listenAsUsual(server: Server, usualPort: number, mayMove: boolean): Promise<void> {
  const usual = `http://127.0.0.1:${usualPort}/`;
  for (let port = usualPort; ; port++) {
    try {
      await listen(server, port);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') refusePort(error);
      if (mayMove) continue;
      throw new InputError(
        `Port ${port} is in use, and your saved work belongs to it. If Espalier is running already, go to ${usual}. ` +
          'Otherwise end the program that has the port, or choose another with --port, which has a Recent of its own',
      );
    }
    if (port !== usualPort)
      tell(`Port ${usualPort} is in use. This page has a Recent of its own, to which --port ${port} leads back.`);
    return;
  }
}
