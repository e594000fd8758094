/** The few service worker types needed; TypeScript's own cannot be loaded beside the DOM's. */
interface ServiceWorkerEvent extends Event {
  readonly request: Request;
  readonly data: string;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(name: string, listener: (event: ServiceWorkerEvent) => void): void;
};

/** The build puts it in front of this script: see vite.config.ts. */
declare const RELEASE: {
  readonly id: string;
  readonly files: readonly string[];
  /** What a run needs besides, by its interpreter. These are kept only once they have been used. */
  readonly interpreters: Readonly<Record<string, readonly string[]>>;
};

const PREFIX = `espalier ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;
const LATER = Object.values(RELEASE.interpreters).flat();
const MATCH = { ignoreSearch: true, ignoreVary: true };
const SLOW_NETWORK = 4_000;

/** So many files are fetched at a time. */
const BATCH = 8;
/** Someone who came to draw a file does so at once, and should have the processor and the network. */
const FIRST_PAUSE = 1_000;

/** The keeping of the interpreters that pages have said they use. It never rejects. */
let keeping: Promise<unknown> = Promise.resolve();

/** A page that is at work holds a lock, so each batch waits until every page is idle. */
async function install(): Promise<void> {
  const wasThere = await caches.has(CACHE);
  await new Promise((done) => setTimeout(done, FIRST_PAUSE));
  const cache = await caches.open(CACHE);
  try {
    for (let at = 0; at < RELEASE.files.length; at += BATCH) {
      await navigator.locks?.request('espalier-working', () => {});
      await cache.addAll(RELEASE.files.slice(at, at + BATCH).map((file) => new Request(file, { cache: 'no-cache' })));
    }
  } catch (error) {
    if (!wasThere) await caches.delete(CACHE);
    throw error;
  }
  await keeping;
  await self.skipWaiting();
}

/** The release before this one is kept: a tab that is still running it may yet load one of its scripts. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** Some files are kept only once they are asked for. Those of an older release have the same names, and will not do. */
async function fetchAnew(url: string): Promise<Response> {
  const fetched = await fetch(url, { cache: 'no-cache' });
  return fetched.ok ? asDirect(fetched) : fetched;
}

/** Some hosts redirect every name that ends in .html, and a tab or a frame refuses an answer that says it was redirected. */
function asDirect(response: Response): Response {
  return new Response(response.body, response);
}

async function keep(url: string, response: Response): Promise<void> {
  if (response.ok) await (await caches.open(CACHE)).put(url, response);
}

async function fetchAndKeep({ url }: Request): Promise<Response> {
  const response = await fetchAnew(url);
  keep(url, response.clone()).catch(() => undefined);
  return response;
}

/** A page that this worker does not control yet has fetched its interpreter unseen, and so names it in a message. */
function keepInterpreter(name: string): Promise<unknown> {
  return Promise.allSettled(
    (RELEASE.interpreters[name] ?? []).map(async (file) => {
      const url = self.registration.scope + file;
      if (!(await caches.match(url, { ...MATCH, cacheName: CACHE }))) await keep(url, await fetchAnew(url));
    }),
  );
}

/**
 * A page comes from the network if it can, which is how a new release arrives. Any other file is looked for in this
 * release first, since the icon has the same name in each.
 */
async function respond(request: Request): Promise<Response> {
  const kept = await caches.match(request, { ...MATCH, cacheName: CACHE });
  if (LATER.includes(request.url.slice(self.registration.scope.length))) return kept ?? fetchAndKeep(request);
  if (request.mode !== 'navigate') return kept ?? (await caches.match(request, MATCH)) ?? fetch(request);
  if (!kept) return fetch(request);
  const old = asDirect(kept);
  const fresh = fetch(request).then((response) => (response.status < 500 ? response : old));
  return Promise.race([fresh.catch(() => old), new Promise<Response>((done) => setTimeout(done, SLOW_NETWORK, old))]);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('message', (event) => {
  keeping = keeping.then(() => keepInterpreter(event.data));
  event.waitUntil(keeping);
});
self.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && url.startsWith(self.registration.scope)) event.respondWith(respond(event.request));
});

export {};
