import { createStore } from 'zustand/vanilla';
import { asActivity } from '../../engine/activity.ts';
import type { Errand } from '../../engine/drive.ts';
import type { Progress } from '../../engine/worker/protocol.ts';
import { page } from '../browser/use-page.ts';
import { runCode } from '../state/actions/running.ts';

/** The one errand that the user's code may be on, whichever control began it. */
export const underWay = createStore<{ progress?: Progress; controller?: AbortController }>(() => ({}));

export const stopErrand = (): void => underWay.getState().controller?.abort();

/** Resolves with true if what came of it is shown. */
export async function startErrand(errand: Errand): Promise<boolean> {
  if (underWay.getState().controller) return false;
  const controller = new AbortController();
  const onProgress = (progress: Progress): void => {
    if (underWay.getState().controller === controller) underWay.setState({ progress });
  };
  underWay.setState({ controller, progress: { doing: 'Reading your code' } });
  try {
    return (await asActivity(runCode(page, errand, controller.signal, onProgress))) === true;
  } finally {
    underWay.setState({}, true);
  }
}
