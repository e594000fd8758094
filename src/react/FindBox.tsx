import { type ReactNode, type Ref, useEffect, useRef, useState } from 'react';
import { withCommas } from '../core/text.ts';
import type { FlatTree } from '../scene/flat-tree.ts';

interface FindBoxProps {
  readonly tree: FlatTree;
  readonly inputRef: Ref<HTMLInputElement>;
  find(query: string): Promise<Int32Array | undefined> | Int32Array;
  onFound(box: number): void;
  onLeave(): void;
}

interface Found {
  readonly query: string;
  readonly tree: FlatTree;
  readonly boxes: Int32Array;
  readonly at: number;
}

const TYPING_PAUSE = 250;

/** Goes to the first match after a pause in typing, and to the next or previous one on Enter or Shift+Enter. */
export function FindBox({ tree, inputRef, find, onFound, onLeave }: FindBoxProps): ReactNode {
  const [query, setQuery] = useState('');
  const [found, setFound] = useState<Found>();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const current = found?.query === query && found.tree === tree ? found : undefined;

  const go = (next: Found): void => {
    setFound(next);
    if (next.boxes.length > 0) onFound(next.boxes[next.at]);
  };
  const search = async (text: string): Promise<void> => {
    clearTimeout(timer.current);
    const boxes = text.trim() === '' ? undefined : await find(text);
    if (boxes) go({ query: text, tree, boxes, at: 0 });
  };

  const count = current?.boxes.length;
  return (
    <div className="espalier-find">
      <input
        ref={inputRef}
        type="text"
        aria-label="Find"
        placeholder="Find"
        spellCheck={false}
        autoCapitalize="off"
        value={query}
        onChange={({ target: { value } }) => {
          setQuery(value);
          clearTimeout(timer.current);
          timer.current = setTimeout(() => search(value), TYPING_PAUSE);
        }}
        onKeyDown={(event) => {
          if (event.key === 'Escape') onLeave();
          if (event.key !== 'Enter') return;
          if (current && count) go({ ...current, at: (current.at + (event.shiftKey ? count - 1 : 1)) % count });
          else void search(query);
        }}
      />
      <span aria-live="polite">
        {current && (count ? `${withCommas(current.at + 1)} of ${withCommas(count)}` : 'No match')}
      </span>
    </div>
  );
}
