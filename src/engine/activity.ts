let count = 0;
let listener: ((isActive: boolean) => void) | undefined;

/** Notes that something is under way which will change what is shown or stored. The result ends it, once. */
function beginActivity(): () => void {
  let isOver = false;
  if (count++ === 0) listener?.(true);
  return () => {
    if (isOver) return;
    isOver = true;
    if (--count === 0) listener?.(false);
  };
}

export function asActivity<Result>(work: Promise<Result>): Promise<Result> {
  const end = beginActivity();
  work.then(end, end);
  return work;
}

/** Calls `action` after a pause, which counts as an activity. The result calls it off. */
export function afterPause(pause: number, action: () => void): () => void {
  const end = beginActivity();
  const timer = setTimeout(() => {
    action();
    end();
  }, pause);
  return () => {
    clearTimeout(timer);
    end();
  };
}

export function watchActivity(watcher: (isActive: boolean) => void): void {
  listener = watcher;
  watcher(count > 0);
}
