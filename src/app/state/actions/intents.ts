import type { Intent } from '../model.ts';
import type { Page } from '../page.ts';
import { dismissed } from '../transitions/messages.ts';
import { openDocument, openText, restoreDocument } from './opening.ts';

/** Does what the button of a message offers. */
export async function carryOut(page: Page, topic: string, intent: Intent): Promise<unknown> {
  page.apply(dismissed, topic);
  switch (intent.kind) {
    case 'discard':
      return page.autosave?.discard(intent.key);
    case 'draw':
      return openText(page, intent.type, intent.input, {
        file: intent.file,
        fromFile: intent.fromFile,
        isSettled: true,
      });
    case 'open':
      return openDocument(page, intent.id);
    case 'restore':
      return restoreDocument(page, intent.document);
  }
}
