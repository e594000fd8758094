import { page, usePage } from '../browser/use-page.ts';
import type { InputProps } from '../editor/input-props.ts';
import { drawInput, drawTyped, typeText } from '../state/actions/editing.ts';
import { pointAtCaret } from '../state/actions/pointing.ts';
import { deskOf, LONGEST_EDITABLE, textOf } from '../state/model.ts';

/** Where the caret was in a box that is going, so that the one that takes its place can carry on. */
const handover: InputProps['handover'] = {};

/** The input as the plain field and the editor both show it. */
export function useInput(): InputProps {
  const type = usePage((state) => state.type);
  const desk = usePage(deskOf);
  const isShown = usePage((state) => state.shown?.work.type === state.type);
  const range = usePage((state) => state.range);
  const alert = usePage((state) => state.problem?.source);
  const language = usePage((state) => (isShown ? state.shown?.view.language : undefined));
  const text = textOf(desk);
  const isDrawn = isShown && text === desk.work?.input;
  const fault = [alert, desk.fault?.source].find((source) => source?.text === text);
  return {
    text,
    language,
    mark: fault?.place ?? (isDrawn ? range : undefined),
    markIs: !fault ? 'node' : fault === alert ? 'error' : 'doubt',
    handover,
    onType: (typed) => typeText(page, typed),
    onDraw: () => void drawTyped(page),
    onCaret(caret) {
      if (isDrawn && page.get().shown?.view.hasRanges) void pointAtCaret(page, caret);
    },
    onPaste(event) {
      const pasted = event.clipboardData?.getData('text') ?? '';
      if (pasted.length <= LONGEST_EDITABLE) return;
      event.preventDefault();
      void drawInput(page, type, pasted);
    },
  };
}
