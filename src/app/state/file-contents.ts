import { FILES_SETTING } from '../../protocol/settings.ts';
import { isReplacement } from './documents.ts';
import { type PageState, type Snapshot, type TypeState, textOf, typeStateOf } from './model.ts';

// A browser keeps every address, and may send its history to other machines. So what came from a file is kept out of the
// address, and `fromFile` follows it through every edit until a tree of other text is drawn.

/** Whether the tree on the canvas is of a file's contents. */
export function showsFile(state: PageState): boolean {
  // A program's other files stay when its main one is typed over. An embedded page has only its address to reload from.
  const hasFiles = !state.embedded && !!state.shown?.work.settings[FILES_SETTING];
  return hasFiles || typeStateOf(state, state.shown?.work.type).fromFile !== undefined;
}

/** Whether a text is a file's. One that was typed over may come back, by the box's own Undo or from the clipboard. */
export function isOfFile({ fromFile, past, future }: TypeState, text: string, drawnBefore = ''): boolean {
  const files = [
    fromFile ? drawnBefore : '',
    ...[...past, ...future].filter((each) => each.fromFile === 'text').map(textOf),
  ];
  return fromFile === 'text' || files.some((file) => file !== '' && !isReplacement(file, text));
}

/** Other text takes the box, while the tree is still the old one. */
export function fromFileUnderOtherText({ fromFile }: Snapshot): Snapshot['fromFile'] {
  return fromFile && 'tree';
}
