import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutterLineClass } from '@codemirror/view';
import type { RunningLines } from './input-props.ts';

// Marks the line that has just run and the one that is next, each with a tint and with a sign beside its number.

class Sign extends GutterMarker {
  constructor(name: string) {
    super();
    this.elementClass = name;
  }
}

const setLines = StateEffect.define<RunningLines | undefined>();
const linesField = StateField.define<RunningLines | undefined>({
  create: () => undefined,
  update(lines, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(setLines));
    return effect ? effect.value : docChanged ? undefined : lines;
  },
});

/** Where each marked line starts, and its class. A line that is both is marked as the next. */
function marksIn(state: EditorState, lines = state.field(linesField)): [from: number, name: string][] {
  const { ran = 0, next = 0, isFaulty } = lines ?? {};
  const names = new Map([
    [ran, isFaulty ? 'line-faulty' : 'line-ran'],
    [next, 'line-next'],
  ]);
  return [...names].flatMap(([line, name]) =>
    line >= 1 && line <= state.doc.lines ? [[state.doc.line(line).from, name] as [number, string]] : [],
  );
}

export const RUNNING_LINES: Extension = [
  linesField,
  EditorView.decorations.compute([linesField], (state) =>
    Decoration.set(
      marksIn(state).map(([from, name]) => Decoration.line({ class: name }).range(from)),
      true,
    ),
  ),
  gutterLineClass.compute([linesField], (state) =>
    RangeSet.of(
      marksIn(state).map(([from, name]) => new Sign(name).range(from)),
      true,
    ),
  ),
];

export function showLines(view: EditorView, lines: RunningLines | undefined): void {
  const last = marksIn(view.state, lines ?? { ran: 0 }).at(-1);
  const scroll = last ? [EditorView.scrollIntoView(last[0], { y: 'nearest', yMargin: 80 })] : [];
  view.dispatch({ effects: [setLines.of(lines), ...scroll] });
}
