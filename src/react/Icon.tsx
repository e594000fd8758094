import type { ReactNode } from 'react';

/** Strokes on a grid of 20. */
const PATHS = {
  undo: 'M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9',
  redo: 'm13 4 4 4-4 4M17 8H8a4.5 4.5 0 0 0 0 9h3',
  restart: 'M4 10a6 6 0 1 0 2-4.5L4 7.5M4 3.5v4h4',
  link: 'M8 12l4-4M9 5.5l1.2-1.2a3.9 3.9 0 0 1 5.5 5.5L14.5 11M11 14.5l-1.2 1.2a3.9 3.9 0 0 1-5.5-5.5L5.5 9',
  download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  settings: 'M3 6h8M15 6h2M3 14h2M9 14h8M11 6a2 2 0 1 0 4 0 2 2 0 1 0-4 0M5 14a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  panel: 'M3 4h14v12H3zM12.5 4v12',
  editor: 'M3 4h14v12H3zM8 4v12',
  file: 'M3 5h5l2 2h7v9H3z',
  back: 'm12 5-5 5 5 5',
  forward: 'm8 5 5 5-5 5',
  end: 'm5 5 5 5-5 5M14 5v10',
  play: 'M7 4v12l9-6z',
  pause: 'M7 5v10M13 5v10',
  close: 'm5 5 10 10M15 5 5 15',
  up: 'm5 12 5-5 5 5',
  down: 'm5 8 5 5 5-5',
} as const;

type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  readonly icon: IconName;
  readonly label: string;
  readonly disabled?: boolean;
  readonly className?: string;
  onClick(): void;
}

export function IconButton({ icon, label, disabled, className = '', onClick }: IconButtonProps): ReactNode {
  return (
    // `aria-disabled` keeps the focus on a button that has just done its last possible step.
    <button
      type="button"
      className={`quiet square ${className}`}
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      onClick={() => disabled || onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}
