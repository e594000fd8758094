import type { ReactNode } from 'react';
import { ICON_PATHS } from '../view/icons.ts';

/** The player's icons, and those that only the page has. */
const PATHS = {
  ...ICON_PATHS,
  undo: 'M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9',
  redo: 'm13 4 4 4-4 4M17 8H8a4.5 4.5 0 0 0 0 9h3',
  restart: 'M4 10a6 6 0 1 0 2-4.5L4 7.5M4 3.5v4h4',
  link: 'M8 12l4-4M9 5.5l1.2-1.2a3.9 3.9 0 0 1 5.5 5.5L14.5 11M11 14.5l-1.2 1.2a3.9 3.9 0 0 1-5.5-5.5L5.5 9',
  download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  settings: 'M3 6h8M15 6h2M3 14h2M9 14h8M11 6a2 2 0 1 0 4 0 2 2 0 1 0-4 0M5 14a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  panel: 'M3 4h14v12H3zM12.5 4v12',
  editor: 'M3 4h14v12H3zM8 4v12',
  recent: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14M10 6v4l3 2',
  present: 'M3 8V4h4M17 8V4h-4M3 12v4h4M17 12v4h-4',
  examples: 'M3 3h6v6H3zM11 3h6v6h-6zM3 11h6v6H3zM11 11h6v6h-6z',
  file: 'M3 5h5l2 2h7v9H3z',
  rename: 'm4 16 1-4 8-8 3 3-8 8z',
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
