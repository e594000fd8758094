import type { Verdict } from '../../engine/judge.ts';
import { sameBox } from '../../scene/flat-tree.ts';
import { Mark } from '../../scene/marks.ts';
import { ask, askAboutTree, enqueue, shownSubject } from './jobs.ts';
import { change } from './show.ts';
import { usePage } from './store.ts';

export function click(clickedBox: number): void {
  const clickedTree = usePage.getState().shown?.tree;
  usePage.setState({ playing: false });
  void enqueue(async () => {
    const subject = shownSubject();
    const tree = usePage.getState().shown?.tree;
    // A step may have changed the tree while the click waited.
    const box = clickedTree && tree ? sameBox(clickedTree, clickedBox, tree) : -1;
    if (!subject || box < 0) return;
    const clicked = await ask((engine) => engine.click(subject, box));
    if (clicked.variables) await change({ ...subject.work, variables: clicked.variables }, { sameNodes: true });
    usePage.setState({ selected: box, cursor: box, clicked, marks: clicked.marks, range: clicked.range });
  });
}

export function point(box: number, closely = true): void {
  usePage.setState({ cursor: box, reveal: { box, closely } });
}

export function find(query: string): Promise<Int32Array | undefined> {
  return askAboutTree((engine, subject) => engine.find(subject, query));
}

let latestCaret = 0;

export async function pointAtCaret(caret: number): Promise<void> {
  latestCaret = caret;
  // A held arrow key asks faster than a large tree answers.
  const found = await askAboutTree(async (engine, subject) =>
    caret === latestCaret ? engine.boxAtCaret(subject, caret) : undefined,
  );
  if (!found || found.box < 0) return;
  point(found.box, false);
  usePage.setState({ range: found.range });
}

/** Lights the node that breaks a property, and the ancestor whose bound it breaks. */
export function showFault({ offender, ancestor }: Verdict): void {
  const marks = new Uint8Array(usePage.getState().shown?.tree.count ?? 0);
  if (ancestor >= 0) marks[ancestor] = Mark.lit;
  marks[offender] = Mark.faulty;
  usePage.setState({ marks, selected: -1, clicked: undefined, reveal: { box: offender, closely: true } });
}
