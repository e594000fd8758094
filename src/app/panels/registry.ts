import type { ComponentType } from 'react';

export const PANELS: readonly { id: string; title: string; Panel: ComponentType }[] = [];
