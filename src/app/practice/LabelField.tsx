import { type ReactNode, useLayoutEffect, useRef } from 'react';

interface LabelFieldProps {
  readonly label: string;
  /** It is for a node that is not there yet. */
  readonly isNew: boolean;
  readonly isRow: boolean;
  commit(label: string): void;
  /** Gives up a new node. */
  cancel(): void;
  leave(): void;
}

/** What is typed also takes effect when the field is left, so that it is not lost on the way to "Check answer". */
export function LabelField({ label, isNew, isRow, commit, cancel, leave }: LabelFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const isOver = useRef(false);
  useLayoutEffect(() => {
    if (isNew) input.current?.focus();
  }, [isNew]);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        isOver.current = true;
        commit(input.current?.value ?? '');
        leave();
      }}
    >
      <input
        ref={input}
        type="text"
        aria-label={isNew ? 'Label of the new node' : 'Label'}
        placeholder={isRow ? 'Keys' : 'Label'}
        className={isRow ? 'row' : undefined}
        defaultValue={label}
        maxLength={200}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        enterKeyHint="done"
        onFocus={({ currentTarget }) => {
          isOver.current = false;
          if (!isRow) currentTarget.select();
        }}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Escape') currentTarget.value = label;
        }}
        onBlur={({ currentTarget: { value, form }, relatedTarget }) => {
          if (!isOver.current && value !== label && !form?.contains(relatedTarget)) commit(value);
        }}
      />
      <button type="submit">{isNew ? 'Add' : 'Set'}</button>
      {isNew && (
        <button
          type="button"
          // Safari does not focus a button that is pressed, so the field would take this for being left.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => {
            isOver.current = true;
            leave();
            cancel();
          }}
        >
          Cancel
        </button>
      )}
    </form>
  );
}
