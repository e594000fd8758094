import type { Work } from '../../engine/work.ts';
import { enqueue } from './jobs.ts';
import { show } from './show.ts';
import { type Desk, deskOf, updateDesk, usePage } from './store.ts';

/** What Undo would show. A reload or a link brings no history, but their operations can still be taken back. */
export function earlierWork({ past, work }: Desk): Work | undefined {
  if (past?.length) return past.at(-1);
  return work?.operations.length ? { ...work, operations: work.operations.slice(0, -1) } : undefined;
}

export function travel(direction: 'undo' | 'redo'): void {
  const { type } = usePage.getState();
  const [from, to] = direction === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
  usePage.setState({ playing: false });
  void enqueue(async () => {
    const desk = deskOf(usePage.getState(), type);
    const target = direction === 'undo' ? earlierWork(desk) : desk.future?.at(-1);
    if (!target || !desk.work) return;
    const fresh = target.input !== desk.work.input;
    await show({ ...target, step: null }, { fresh });
    updateDesk(type, {
      [from]: desk[from]?.slice(0, -1),
      [to]: [...(desk[to] ?? []), desk.work],
      draftSettings: undefined,
    });
    if (fresh) updateDesk(type, { draft: undefined });
    usePage.setState({ problem: undefined });
  });
}
