import { randomUUID } from 'node:crypto';
import { watch, watchFile } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { basename, resolve } from 'node:path';
import { messageOf } from '../core/errors.ts';
import { OPEN_FIELD, type Opened } from '../engine/opened.ts';
import { sameWork, type Work } from '../engine/work.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { isFolder } from './folder.ts';
import { asSeries, displayOf, TREE_OPTIONS, workOf } from './loading.ts';
import type { Plugin } from './plugins.ts';
import { type Route, SERVER_OPTIONS, send, servePage } from './server.ts';
import { withImports } from './sources.ts';
import { readArguments, UsageError } from './usage.ts';

const OPTIONS = { ...TREE_OPTIONS, ...SERVER_OPTIONS, watch: { type: 'boolean' } } as const;
/** Milliseconds between two looks at a file, and the pause after a change in a folder. */
const INTERVAL = 150;
/** It is not that of `serve`, so that both can run at once. */
const USUAL_PORT = 4827;

export async function run(args: string[], registry: TypeRegistry, plugins: readonly Plugin[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  const path = positionals[0] === '-' ? undefined : positionals[0];
  if (values.watch && path === undefined) throw new UsageError('--watch follows a file or a folder, so give one');
  const read = async (): Promise<Work> => {
    const work = await asSeries(registry, values, await workOf(registry, values, positionals[0], () => {}));
    const whole = work.type === 'program' ? await withImports(work, path) : work;
    return { ...whole, step: work.operations.length > 0 ? 0 : null };
  };
  const name = path === undefined ? 'Standard input' : basename(resolve(path));
  let opened: Opened = { revision: 0, name, isWatched: !!values.watch, display: displayOf(values), work: await read() };

  const secret = randomUUID();
  const waiting = new Set<ServerResponse>();
  const route: Route = ({ pathname, searchParams }, response) => {
    if (pathname !== `/opened/${secret}`) return false;
    if (searchParams.get('after') !== String(opened.revision))
      return send(response, 'application/json', JSON.stringify(opened));
    waiting.add(response.on('close', () => waiting.delete(response)));
    return true;
  };
  await servePage({ values, usualPort: USUAL_PORT, mayMove: true, plugins, route, query: `?${OPEN_FIELD}=${secret}` });
  if (path === undefined || !values.watch) return;

  let reading = Promise.resolve();
  const readAgain = async (): Promise<void> => {
    const { work, problem } = await read().then(
      (work) => ({ work, problem: undefined }),
      (error: unknown) => ({ work: opened.work, problem: messageOf(error) }),
    );
    if (sameWork(work, opened.work) && problem === opened.problem) return;
    opened = { ...opened, revision: opened.revision + 1, work, problem };
    for (const response of waiting) send(response, 'application/json', JSON.stringify(opened));
    waiting.clear();
  };
  const onChange = (): void => {
    reading = reading.then(readAgain);
  };
  follow(path, onChange);
  // The file may have changed before it was watched.
  setTimeout(onChange, 2 * INTERVAL);
}

function follow(path: string, onChange: () => void): void {
  // A file is followed by its name, since editors save by putting another file in its place.
  if (!isFolder(path)) return void watchFile(path, { interval: INTERVAL }, onChange);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const soon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, INTERVAL);
  };
  watch(path, { recursive: true }, soon).on('error', soon);
}
