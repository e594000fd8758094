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
import { UsageError } from './usage.ts';

export const SERVER_OPTIONS = { port: { type: 'string' }, 'no-open': { type: 'boolean' } } as const;

/** Answers a request and returns true, or leaves it to others. */
export type Route = (url: URL, response: ServerResponse) => boolean;

interface Serving {
  readonly values: { readonly port?: string; readonly 'no-open'?: boolean };
  /** It is tried first if `--port` is not given. */
  readonly usualPort: number;
  readonly plugins: readonly Plugin[];
  /** It serves something of the user's, which only the page itself may ask for. */
  readonly route?: Route;
  /** What follows the slash in the page's address. */
  readonly query?: string;
}

/** Serves the page on loopback, prints its address and opens it. */
export async function servePage({ values, usualPort, plugins, route, query = '' }: Serving): Promise<void> {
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
  try {
    if (values.port === undefined) await listen(server, usualPort).catch(() => listen(server, 0));
    else await listen(server, Number(values.port));
  } catch (error) {
    throw new InputError(`Cannot serve on that port: ${messageOf(error)}. Choose another with --port`);
  }
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${query}`;
  process.stdout.write(`Espalier is at ${url}\n`);
  if (values['no-open']) return;
  const { default: open } = await import('open');
  const apologise = (): void => void process.stdout.write('No browser could be started: open that address yourself.\n');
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
