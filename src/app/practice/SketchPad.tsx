import { type KeyboardEvent, type MouseEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { LIMITS } from '../../core/limits.ts';
import { shortened } from '../../core/text.ts';
import {
  added,
  addedAbove,
  destinations,
  type Edited,
  freeSlots,
  hasCells,
  moved,
  movesAt,
  openSlots,
  relabelled,
  type Slot,
} from '../../practice/edits.ts';
import { isSlot, type Spot, sketchTreeOf } from '../../practice/pictures.ts';
import { idsFrom, parentOf, type Sketch, TOP } from '../../practice/sketch.ts';
import type { Kit } from '../../protocol/rules.ts';
import { Mark } from '../../scene/marks.ts';
import type { KeyRow } from '../../view/key-list.ts';
import { Board } from './Board.tsx';
import { LabelField } from './LabelField.tsx';
import './practice.css';

const KEYS: readonly KeyRow[] = [
  ['E', 'Edit the label'],
  ['A, M, Delete', 'Add a parent, move, remove'],
  ['L, R', 'Rotate or join to the left, the right'],
  ['C, S', 'Recolour; split or swap'],
];

/** What the pad waits for: the label of a new node, or where a subtree is to go. */
type Pending =
  | { readonly is: 'child'; readonly slot: Slot }
  | { readonly is: 'parent' }
  | { readonly is: 'move'; readonly under?: number };

interface Tool {
  readonly title: string;
  readonly key?: string;
  run(): void;
}

interface SketchPadProps {
  readonly sketch: Sketch;
  readonly kit: Kit;
  /** The id of a node to mark. */
  readonly faulty?: number;
  onChange(sketch: Sketch): void;
}

const isSame = (a: Spot, b: Spot | undefined): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A canvas on which a tree is drawn by hand. The selected node shows its free slots, and its tools stand above. */
export function SketchPad({ sketch, kit, faulty, onChange }: SketchPadProps): ReactNode {
  const [held, setHeld] = useState<{ selected?: number; cursor?: Spot; pending?: Pending }>({});
  const pad = useRef<HTMLDivElement>(null);
  const ids = useMemo(() => idsFrom(sketch, TOP), [sketch]);
  // Undo may have taken the node away.
  const selected = ids.includes(held.selected ?? -1) ? held.selected : undefined;
  const pending = selected === held.selected ? held.pending : undefined;
  const hasRoom = ids.length <= LIMITS.handNodes;

  const { tree, spots } = useMemo(() => {
    const isPlanting = ids.length === 1 || (pending?.is === 'child' && pending.slot.parent === TOP);
    const parent = isPlanting ? TOP : pending?.is === 'move' ? pending.under : hasRoom ? selected : undefined;
    return sketchTreeOf(
      sketch,
      kit,
      parent === undefined ? [] : (pending?.is === 'move' ? freeSlots : openSlots)(sketch, kit, parent),
    );
  }, [sketch, kit, ids, selected, pending, hasRoom]);
  const boxOf = (spot: Spot | undefined): number => spots.findIndex((each) => isSame(each, spot));
  const cursor = boxOf(held.cursor);
  const reveal = useMemo(() => ({ box: cursor, closely: false }), [cursor]);
  const marks = useMemo(() => Uint8Array.from(spots, (spot) => (spot === faulty ? Mark.faulty : 0)), [spots, faulty]);

  const focus = (part: string): void => pad.current?.querySelector<HTMLElement>(part)?.focus();
  const select = (id: number | undefined, next?: Pending): void => setHeld({ selected: id, cursor: id, pending: next });
  const apply = (edit: Edited): void => {
    onChange(edit.sketch);
    select(edit.selected);
  };

  const click = (spot: Spot): void => {
    if (pending?.is !== 'move' || selected === undefined) {
      if (isSlot(spot))
        setHeld({ selected: spot.parent || undefined, cursor: spot, pending: { is: 'child', slot: spot } });
      else select(spot);
      return;
    }
    const slots = isSlot(spot) ? [spot] : destinations(sketch, kit, selected, spot);
    if (slots.length === 1) apply(moved(sketch, kit, selected, slots[0]));
    else if (spot === selected) select(selected);
    else setHeld({ selected, cursor: spot, pending: { is: 'move', under: slots[0]?.parent } });
  };

  const toolsAt = (id: number | undefined): Tool[] => {
    const plant: Tool = {
      title: 'Add a root',
      run: () => select(undefined, { is: 'child', slot: freeSlots(sketch, kit, TOP)[0] }),
    };
    const plants = hasRoom && ids.length > 1 && kit.moves?.includes('plant') ? [plant] : [];
    if (id === undefined) return plants;
    return [
      ...movesAt(sketch, kit, id).map(({ title, key, make }) => ({ title, key, run: () => apply(make()) })),
      { title: 'Move', key: 'm', run: () => select(id, { is: 'move' }) },
      ...(hasRoom ? [{ title: 'Add a parent', key: 'a', run: () => select(id, { is: 'parent' }) }] : []),
      ...plants,
    ];
  };
  const cancel: Tool = { title: 'Cancel', run: () => select(selected) };
  const uproot = (id: number): Tool[] =>
    parentOf(sketch, id) === TOP
      ? []
      : [{ title: 'Make it a root', run: () => apply(moved(sketch, kit, id, freeSlots(sketch, kit, TOP)[0])) }];
  const tools = !pending ? toolsAt(selected) : pending.is === 'move' && selected ? [...uproot(selected), cancel] : [];

  // Leaving the label's field redraws the tree and the tools, and a press would then end on something else. So the field
  // keeps the focus until the click, which first puts the label in, and then acts on what is drawn after that.
  const latest = useRef({ click, tools });
  latest.current = { click, tools };
  const finishTyping = (): void => flushSync(() => focus('[role="tree"]'));
  const holdFocus = (event: MouseEvent): void => {
    const isTyping = pad.current?.querySelector('form')?.contains(document.activeElement);
    if (isTyping && (event.target as Element).closest('[data-box], .sketch-tools > button')) event.preventDefault();
  };
  const choose = (spot: Spot): void => {
    const slot = pending?.is === 'child' ? pending.slot : undefined;
    if (slot && isSame(slot, spot)) return void focus('input');
    const isAdding = slot && kit.slots !== 'two' && pad.current?.querySelector('input')?.value.trim();
    finishTyping();
    // In a row, the new node pushes the later gaps along.
    latest.current.click(isAdding && isSlot(spot) && spot.at > slot.at ? { ...spot, at: spot.at + 1 } : spot);
  };

  const commit = (label: string): void => {
    if (pending?.is === 'child') apply(label.trim() ? added(sketch, kit, pending.slot, label) : { sketch, selected });
    else if (selected && pending?.is === 'parent') apply(addedAbove(sketch, kit, selected, label));
    else if (selected && label !== sketch[selected].label) apply(relabelled(sketch, kit, selected, label));
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const key = event.key === 'Backspace' ? 'delete' : event.key.toLowerCase();
    const id = spots[cursor];
    if (key === 'escape') {
      select(pending ? selected : undefined);
      focus('[role="tree"]');
      return;
    }
    if (
      !(event.target instanceof SVGElement) ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      typeof id !== 'number'
    )
      return;
    const tool = toolsAt(id).find((each) => each.key?.toLowerCase() === key);
    if (key === 'e' || key === 'f2') {
      flushSync(() => select(id));
      focus('input');
    } else if (tool) tool.run();
    else return;
    event.preventDefault();
  };

  const name = selected === undefined ? '' : shortened(sketch[selected].label, 20);
  const advice =
    pending?.is === 'move'
      ? pending.under
        ? 'Now choose a + slot.'
        : `Choose a new parent for ${name}, one with a free slot.`
      : selected || pending
        ? ''
        : ids.length > 1
          ? 'Choose a node to change it, or to add a child.'
          : 'Choose + to add the root.';
  const isNew = pending !== undefined;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears keys that rise from the controls inside
    <div ref={pad} className="sketch-pad" onKeyDown={onKeyDown} onMouseDownCapture={holdFocus}>
      <fieldset className="sketch-tools" aria-label="Tools">
        {pending?.is !== 'move' && (selected || pending) && (
          <LabelField
            key={JSON.stringify([selected, name, pending])}
            label={isNew || !selected ? '' : sketch[selected].label}
            isNew={isNew}
            isRow={hasCells(kit)}
            commit={commit}
            cancel={cancel.run}
            leave={() => focus('[role="tree"]')}
          />
        )}
        <span className="hint" aria-live="polite">
          {advice}
        </span>
        {tools.map(({ title, key }) => (
          <button
            key={title}
            type="button"
            aria-keyshortcuts={key}
            onClick={() => {
              finishTyping();
              latest.current.tools.find((tool) => tool.title === title)?.run();
            }}
          >
            {title}
          </button>
        ))}
      </fieldset>
      <Board
        tree={tree}
        marks={marks}
        selected={boxOf(pending?.is === 'child' ? pending.slot : selected)}
        cursor={cursor}
        reveal={reveal}
        click={(box) => choose(spots[box])}
        point={(box) => setHeld((now) => ({ ...now, cursor: spots[box] }))}
        moreKeys={KEYS}
      />
    </div>
  );
}
