import { extensionOf, type Work } from '../../../engine/work.ts';
import { FILES_SETTING } from '../../../protocol/settings.ts';
import { filesSetting, type Sources } from '../../../wrappers/program/sources/sources.ts';
import { typeStateOf, withTypeState } from '../model.ts';
import type { Page } from '../page.ts';
import { remembered } from '../transitions/history.ts';
import { typedInput } from '../transitions/typing.ts';
import { drawTyped, finishTyping, followTyping, typedWork } from './editing.ts';
import { change, show, workOf } from './show.ts';

// These edits are made only by parts of the page that load late.

export function typeInput(page: Page, name: string, text: string): void {
  page.apply(typedInput, name, text, Date.now());
  followTyping(page);
}

/** Puts other input in place of the document's, as an edit of it. Resolves with true if it was drawn. */
export function rewrite(page: Page, work: Work): Promise<unknown> {
  finishTyping(page);
  return page.jobs.enqueue(async () => {
    await show(page, work, {
      fresh: true,
      andThen(state, before) {
        const { draft, id } = typeStateOf(before, work.type);
        // Text that was never drawn is no part of this edit, and stays behind as a document.
        const rest = { draft: undefined, draftSettings: undefined, id: draft ? undefined : id };
        return withTypeState(remembered(state, work.type, typeStateOf(before, work.type)), work.type, rest);
      },
    });
    return true;
  });
}

/** Gives a program these files, of which the first is the one to run. */
export async function arrangeFiles(page: Page, sources: Sources): Promise<void> {
  const { type } = page.get();
  if (!(await drawTyped(page))) return;
  const { settings, ...work } = typedWork(page, type);
  const { [FILES_SETTING]: _, ...others } = settings;
  const [{ path, text: input }] = sources;
  // Whatever was typed over the old main file, the new one's text may be a file's.
  page.apply(withTypeState, type, { fromFile: 'text' });
  await rewrite(page, {
    ...work,
    input,
    extension: extensionOf(path),
    settings: { ...others, ...filesSetting(sources) },
  });
}

/** Sets a variable, or with no text removes it. Resolves with true on success. */
export function setVariable(
  page: Page,
  name: string,
  text: string | undefined,
  onError?: (error: unknown) => void,
): Promise<unknown> {
  const { type } = page.get();
  finishTyping(page);
  return page.jobs.enqueue(async () => {
    const work = workOf(page, type);
    const variables = new Map(work.variables);
    if (text === undefined) variables.delete(name);
    else variables.set(name, await page.jobs.ask((engine) => engine.readVariable(work, name, text)));
    return change(page, { ...work, variables: [...variables], step: null });
  }, onError);
}
