import type { Example } from '../shared/fields/example.ts';
import { type Answer, Notes, required } from '../shared/reading/notes.ts';
import { printed, readExpression } from '../shared/reading/read.ts';
import { readVariables } from '../shared/reading/variables.ts';
import { type Drawing, expressionDrawing } from '../shared/results/drawing.ts';
import { examplesFor } from './examples.ts';
import type { TablesFields } from './fields.ts';
import { type Grid, gridOf } from './grid.ts';
import { type Row, readTable } from './read-table.ts';

export interface TablesResult {
  readonly tables: readonly (Grid | undefined)[];
  readonly printed: string | undefined;
  /** This is the value of the expression, if that is a table. */
  readonly grid: Grid | undefined;
  readonly examples: readonly Example[];
}

/** Long tables are slow to read, and stay the same while an expression is typed. */
let lastRead: { stored: string; tables: Map<string, Row[]> | undefined; notes: Notes } | undefined;

function readTables(stored: string, notes: Notes): Map<string, Row[]> | undefined {
  if (lastRead?.stored !== stored) {
    const own = new Notes();
    lastRead = { stored, tables: readVariables(stored, own, readTable, (rows) => rows), notes: own };
  }
  for (const part of ['readings', 'others', 'faults'] as const) Object.assign(notes[part], lastRead.notes[part]);
  return lastRead.tables;
}

export function answerTables(fields: TablesFields): Answer<TablesResult> {
  const notes = new Notes();
  const tables = readTables(fields.tables, notes);
  if (!tables) return { notes };
  const value = readExpression(fields, tables, notes)?.value;
  return {
    notes,
    result: {
      tables: [...tables.values()].map(gridOf),
      printed: value === undefined ? undefined : printed(value),
      grid: gridOf(value ?? null),
      examples: examplesFor(tables),
    },
  };
}

export function tablesTree(fields: TablesFields): Drawing {
  const tables = required((notes) => readTables(fields.tables, notes));
  return expressionDrawing(fields, tables);
}
