import type { KeyRow } from '../viewer/KeyList.tsx';
import { drawInput } from './state/editing.ts';
import { openFile } from './state/files.ts';
import { travel } from './state/history.ts';
import { stepBy, togglePlay } from './state/playback.ts';
import { usePage } from './state/store.ts';

export const PAGE_KEYS: readonly KeyRow[] = [
  [', .', 'Step back, step forward'],
  ['P', 'Play or pause'],
  ['Ctrl+Z', 'Undo; with Shift, redo'],
  ['Ctrl+Enter', 'Draw the input'],
];

function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.matches('textarea, select, input[type="text"], input[type="number"]');
}

function onKeyDown(event: KeyboardEvent): void {
  if (isTyping(event) || event.defaultPrevented || event.altKey) return;
  const key = event.key.toLowerCase();
  const stepping = usePage.getState().shown?.view.step !== undefined;
  if (event.ctrlKey || event.metaKey) {
    if ((key !== 'z' && key !== 'y') || usePage.getState().embedded) return;
    travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  } else if (stepping && (key === ',' || key === 'pageup')) stepBy(-1);
  // Page Up and Page Down are what a presenter's remote sends.
  else if (stepping && (key === '.' || key === 'pagedown')) stepBy(1);
  else if (stepping && key === 'p') void togglePlay();
  else return;
  event.preventDefault();
}

/** A button that goes away once it is pressed by key hands the focus to the steps or the tree. */
function keepFocus(): void {
  let pressed: EventTarget | null = null;
  // A click made by a key has no click count.
  addEventListener('click', ({ detail, target }) => {
    pressed = detail === 0 ? target : null;
  });
  usePage.subscribe(() => {
    if (!pressed) return;
    requestAnimationFrame(() => {
      if ((pressed as Element | null)?.isConnected !== false || document.activeElement !== document.body) return;
      pressed = null;
      const [play, tree] = ['.play', '[role="tree"]'].map((part) => document.querySelector<HTMLElement>(part));
      (play ?? tree)?.focus();
    });
  });
}

/** Keys that work anywhere outside a text field, and files or text dropped or pasted on the page. */
export function listenToPageEvents(): void {
  addEventListener('keydown', onKeyDown);
  keepFocus();
  if (usePage.getState().embedded) return;
  addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(file);
  });
  addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text');
    if (text && !isTyping(event)) void drawInput(usePage.getState().type, text.replace(/\r\n?/g, '\n'));
  });
}
