import type { ReactNode } from 'react';
import { Tables } from '../../react/Tables.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { assign, click } from '../state/actions/pointing.ts';
import { askAboutTree } from '../state/actions/show.ts';
import { tablesOf } from '../state/model.ts';
import { pointedAt } from '../state/transitions/pointing.ts';

/** The tables with columns, which stand beside the canvas, or else the arrays, which lie under it. */
export function TreeTables({ withColumns }: { withColumns: boolean }): ReactNode {
  const tables = usePage(tablesOf);
  const marks = usePage((state) => state.marks);
  const selected = usePage((state) => state.selected);
  return (
    <Tables
      className={withColumns ? 'grids' : undefined}
      tables={tables?.filter(({ columns }) => !!columns === withColumns) ?? []}
      marks={marks}
      selected={selected}
      onNode={(box) => {
        page.apply(pointedAt, box);
        void click(page, box);
      }}
      onAssign={(variables) => assign(page, variables)}
      pageOf={(index, row) => askAboutTree(page, (engine, subject) => engine.table(subject, index, row))}
    />
  );
}
