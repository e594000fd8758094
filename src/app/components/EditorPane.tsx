import { type KeyboardEvent, type PointerEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { IconButton } from '../../react/Icon.tsx';
import { preventFlings } from '../../view/gestures.ts';
import { page } from '../browser/use-page.ts';
import { TextEditor } from '../editor/text-editor.ts';
import { arranged } from '../state/transitions/arranging.ts';
import { useInput } from './use-input.ts';
import '../styles/editor.css';

/** Dragged narrower than this, the editor closes. */
const CLOSING_WIDTH = 110;
const KEY_STEP = 24;

function close(): void {
  page.apply(arranged, { editorClosed: true });
}

/** The editor beside the canvas, with its divider. The style sheet bounds its width. */
export function EditorPane(): ReactNode {
  const input = useInput();
  const pane = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const divider = useRef<HTMLHRElement>(null);
  const editor = useRef<TextEditor>(undefined);
  const [share, setShare] = useState(0);

  useLayoutEffect(() => {
    editor.current ??= new TextEditor(host.current as HTMLDivElement, input);
    editor.current.update(input);
  });
  useLayoutEffect(() => {
    const element = pane.current as HTMLDivElement;
    const observer = new ResizeObserver(() => setShare(Math.round((100 * element.offsetWidth) / innerWidth)));
    observer.observe(element);
    return () => {
      observer.disconnect();
      editor.current?.destroy();
      editor.current = undefined;
    };
  }, []);
  useLayoutEffect(() => preventFlings(divider.current as HTMLHRElement), []);

  const drag = (event: PointerEvent): void => {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const editorWidth = Math.round(event.clientX - (pane.current?.getBoundingClientRect().left ?? 0));
    if (event.type === 'pointerup' && editorWidth < CLOSING_WIDTH) close();
    else if (event.type === 'pointermove' && editorWidth >= CLOSING_WIDTH) page.apply(arranged, { editorWidth });
  };
  const nudge = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
    if (step) page.apply(arranged, { editorWidth: (pane.current?.offsetWidth ?? 0) + step });
    else if (event.key === 'Enter') close();
  };

  return (
    <div ref={pane} className="editor-pane">
      <div ref={host} className="editor" />
      <IconButton icon="back" label="Close the editor" className="editor-close" onClick={close} />
      <hr
        ref={divider}
        aria-label="Width of the editor"
        aria-orientation="vertical"
        aria-valuenow={share}
        tabIndex={0}
        onPointerDown={drag}
        onPointerMove={drag}
        onPointerUp={drag}
        onKeyDown={nudge}
      />
    </div>
  );
}
