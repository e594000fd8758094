import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

const SUB_PATH = '/course/trees';

/** A plain static host on a free port. It serves under a sub-path, so that every test shows that one works. */
export async function host(
  folder: string,
  headers: Record<string, string> = {},
): Promise<{ url: string; close(): void }> {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response.setHeaders(new Map(Object.entries(headers))));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}/`;
  return { url, close: () => server.close().closeAllConnections() };
}

export default async function servePage(): Promise<() => void> {
  const { url, close } = await host(process.env.ESPALIER_DIST ?? 'dist');
  process.env.ESPALIER_URL = url;
  return close;
}
