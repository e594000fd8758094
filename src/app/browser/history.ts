// Safari throws at a page that has written to its history 100 times in some seconds. A write that is refused waits
// here, and is tried again until it is taken.

interface Write {
  readonly method: 'pushState' | 'replaceState';
  readonly state: unknown;
  readonly url: string;
}

const RETRY_PAUSE = 500;

const waiting: Write[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

function flush(): void {
  clearTimeout(timer);
  try {
    for (; waiting.length > 0; waiting.shift()) history[waiting[0].method](waiting[0].state, '', waiting[0].url);
  } catch {
    // This is no activity, since a browser that always refuses would never be idle.
    timer = setTimeout(flush, RETRY_PAUSE);
  }
}

/** What the address is, or will be once the browser has taken every write. */
export function intendedAddress(): string {
  return waiting.at(-1)?.url ?? location.href;
}

export function writeHistory(method: Write['method'], state: unknown, address = intendedAddress()): void {
  const replaced = method === 'replaceState' ? waiting.pop() : undefined;
  waiting.push({ method: replaced?.method ?? method, state, url: new URL(address, location.href).href });
  flush();
}

/** The user has gone to another entry, which what was meant for the last must not overwrite. */
export function dropWaitingWrites(): void {
  waiting.length = 0;
}
