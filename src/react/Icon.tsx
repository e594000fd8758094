import type { ReactNode } from 'react';
import { ICON_PATHS, type IconName } from '../view/icons.ts';

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={ICON_PATHS[name]} />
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
