import { expose } from 'comlink';
import { keepInputErrors, type Progress, type Served } from './protocol.ts';

/** The worker's side of a `WorkerClient`. */
export function serve<Api>(create: (report: (progress: Progress) => void) => Api): void {
  let listener: ((progress: Progress) => void) | undefined;
  const served: Served<Api> = {
    api: create((progress) => listener?.(progress)),
    connect(lifeline, onProgress) {
      listener = onProgress;
      return new Promise((resolve) => {
        const holdForever = (): Promise<never> => new Promise(() => resolve(true));
        // Locks need a secure context, and storage that is not blocked.
        if (navigator.locks) navigator.locks.request(lifeline, holdForever).catch(() => resolve(false));
        else resolve(false);
      });
    },
  };
  keepInputErrors();
  expose(served);
}
