import { sameBox } from '../../../scene/relatives.ts';
import type { Page } from '../page.ts';
import { caretFound, inspected, pointedAt } from '../transitions/pointing.ts';
import { displayFor, played, sameReading } from '../transitions/showing.ts';
import { askAboutTree, change, settled } from './show.ts';

/** Find shows its node in the inspector too, but unlike a click it assigns nothing. */
export function inspectFound(page: Page, box: number): Promise<unknown> {
  page.apply(pointedAt, box);
  return click(page, box, false);
}

export function click(page: Page, clickedBox: number, mayAssign: boolean = true): Promise<unknown> {
  const seen = page.get().shown;
  page.apply(played, false);
  return page.jobs.enqueue(async () => {
    const { shown } = page.get();
    // A step may have changed the tree while the click waited.
    const box = seen && shown && sameReading(seen.work, shown.work) ? sameBox(seen.tree, clickedBox, shown.tree) : -1;
    if (!shown || box < 0) return;
    const { work } = shown;
    const clicked = await page.jobs.ask((engine) => engine.click({ work, display: displayFor(page.get(), work) }, box));
    if (clicked.variables && !mayAssign) return;
    if (clicked.variables) await change(page, { ...work, variables: clicked.variables }, { sameNodes: true });
    page.apply(inspected, box, clicked);
  });
}

/** Gives values to some variables, and keeps the others. Open steps are closed, since they may show other values. */
export function assign(page: Page, values: Readonly<Record<string, string>>): Promise<unknown> {
  return page.jobs.enqueue(async () => {
    const { shown } = page.get();
    const work = shown && settled(shown);
    if (work) await change(page, { ...work, variables: [...new Map([...work.variables, ...Object.entries(values)])] });
  });
}

export async function pointAtCaret(page: Page, caret: number): Promise<void> {
  page.latest.caret = caret;
  const found = await askAboutTree(page, async (engine, subject) =>
    caret === page.latest.caret ? engine.boxAtCaret(subject, caret) : undefined,
  );
  if (found && found.box >= 0) page.apply(caretFound, found.box, found.range);
}
