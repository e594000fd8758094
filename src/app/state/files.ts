import type { Work } from '../../engine/work.ts';
import type { DrawOptions } from '../../scene/style.ts';
import { fromJson, isSavedFile, SharedSchema } from '../storage/schema.ts';
import { drawInput, turnTo } from './editing.ts';
import { ask, enqueue, problemOf } from './jobs.ts';
import { change } from './show.ts';
import { say, updateDesk, usePage } from './store.ts';

export async function openFile(file: File): Promise<void> {
  const { type } = usePage.getState();
  turnTo(type);
  const opened = await enqueue(async () => {
    const { text, notice } = await ask((engine) => engine.decode(file));
    const saved = isSavedFile(file.name, text) ? fromJson(`The file ${file.name}`, SharedSchema, text) : undefined;
    return { text, notice, saved };
  });
  if (!opened) return;
  const { text, notice, saved } = opened;
  if (saved) return void openWork(saved.work, saved.display);

  await drawInput(type, text, { fileName: file.name });
  if (notice) say({ topic: 'file', text: notice });
}

/** Resolves with true if the work was drawn. What it replaces is one Undo away. */
export function openWork(work: Work, display?: DrawOptions): Promise<unknown> {
  return enqueue(
    async () => {
      await change(work, { fresh: true, display });
      updateDesk(work.type, { draft: undefined, draftSettings: undefined });
      usePage.setState({ type: work.type });
      return true;
    },
    (error) => usePage.setState({ problem: problemOf(error, work.input) }),
  );
}
