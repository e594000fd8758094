import { describe, expect, it } from 'vitest';
import { formatValue } from '../../core/expression/format.ts';
import { TABLES_DEFAULTS } from './fields.ts';
import { answerTables } from './jobs.ts';
import { readTable } from './read-table.ts';

const read = (text) => readTable(text, 'auto', new Map());
const ask = (expression) => answerTables({ ...TABLES_DEFAULTS, expression }).result;

describe('a table', () => {
  it.each([
    ['a,b\n1.5,"x, y"', "[{'a': 1.5, 'b': 'x, y'}]"],
    ['a\tb\n007\tTrue', "[{'a': '007', 'b': True}]"],
    ['a;b\n12e45678;', "[{'a': '12e45678', 'b': None}]"],
    [
      'a,b,c\n+4420,3/4,3.9\n555-1234,"1,200",3.10',
      "[{'a': '+4420', 'b': '3/4', 'c': '3.9'}, {'a': '555-1234', 'b': 1,200, 'c': '3.10'}]",
    ],
    ['a\n+1.50\n-2', "[{'a': +1.50}, {'a': -2}]"],
    ['[{name: fig, due: 2024-01-05}]', "[{'name': 'fig', 'due': '2024-01-05'}]"],
    [',b\n1', "[{'column_1': 1, 'b': None}]"],
    ['size(cm),__proto__\n1,2', "[{'size(cm)': 1, '__proto__': 2}]"],
    ["{'a': 1}", "[{'a': 1}]"],
    ["list(({'a': 1},))", "[{'a': 1}]"],
    ['', '[]'],
  ])('is read from %j', (text, rows) => {
    expect(formatValue(read(text).value)).toBe(rows);
  });

  it('keeps repeated rows', () => {
    expect(read('a\n1\n1\n2').sentence).toBe('Read as CSV: 3 rows.');
  });

  it.each([
    ['a,b\n1,2\n1,2,3', 'This row has 3 cells, but the header has 2 (line 3, column 1)'],
    ['a,a\n1,2', 'The header names "a" twice'],
    ['a,b\n"1,2', 'never closed (line 2'],
    ["[{'a': 1}, 2]", 'Row 2 is a number'],
  ])('is refused as %j', (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });
});

describe('the Tables panel', () => {
  it('offers a working example of each function', () => {
    const counts = ask('').examples.map(({ title, expression }) => `${title} ${ask(expression).grid.rowCount}`);
    expect(counts.join(', ')).toBe('select 2, find 2, bagof 2, match 3, join 3, product 8, project 3, difference 1');
  });

  it('takes bare fields and values in a call, and offers codes as numbers', () => {
    const tables = JSON.stringify([{ name: 't', text: 'due,phone\n2024-01-05,+4420\n2023-12-31,12' }]);
    const expression = 'project(select(t, due, 2024-01-05), [phone])';
    const { notes, result } = answerTables({ ...TABLES_DEFAULTS, tables, expression });
    expect(result.printed).toBe("[{'phone': '+4420'}]");
    expect(notes.others['entry 0']).toEqual([{ readAs: 'numbers', title: 'As numbers', preview: '4420' }]);
  });

  it('takes prices as numbers, and names the row of an empty cell', () => {
    const tables = JSON.stringify([{ name: 't', text: 'item\tprice\na\t$1,200.00\nb\t\nc\t$4.20' }]);
    const answer = (expression) => answerTables({ ...TABLES_DEFAULTS, tables, expression });
    const { notes } = answer('sort(t, price)');
    expect(notes.readings['entry 0']).toContain('"price" is empty in row 2.');
    expect(notes.faults.expression.message).toContain("'price': it is empty in row 2");
    const { result } = answer("project(sort(find(t, price, '!=', None), price), price)");
    expect(result.printed).toBe("[{'price': $4.20}, {'price': $1,200.00}]");
  });

  it('shows rows with different fields in one grid', () => {
    const { header, rows } = ask("[{'a': 1}, {'b': 'x', 'a': None}]").grid;
    expect([header, ...rows].map((cells) => cells.map(({ text }) => text).join())).toEqual(['a,b', '1,', 'None,x']);
  });

  it('shows a part of a long table, and no grid for what is no table', () => {
    const { rows, rowCount } = ask('trees * 100').grid;
    expect([rows.length, rowCount]).toEqual([100, 400]);
    expect(ask('len(trees)')).toMatchObject({ printed: '4', grid: undefined });
  });
});
