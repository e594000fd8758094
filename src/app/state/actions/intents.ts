import type { Intent } from '../model.ts';
import type { Page } from '../page.ts';
import { chooseType, drawInput, withoutFormat } from './editing.ts';
import { travel } from './history.ts';

/** Does what the button of a message offers. */
export async function carryOut(page: Page, intent: Intent): Promise<unknown> {
  if (intent.kind === 'overwrite') return page.autosave?.overwrite(intent.part);
  if (intent.kind === 'draw')
    return drawInput(page, intent.type, intent.input, {
      extension: intent.extension,
      isSettled: true,
      revise: withoutFormat,
    });
  if (page.get().type !== intent.type) await chooseType(page, intent.type);
  return travel(page, 'undo');
}
