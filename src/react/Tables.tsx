import type { ReactNode } from 'react';
import { createTables, type TablesOptions } from '../view/tables.ts';
import { useWidget } from './use-widget.ts';

export function Tables({ className, ...options }: TablesOptions & { readonly className?: string }): ReactNode {
  return <div ref={useWidget(createTables, options)} className={className} />;
}
