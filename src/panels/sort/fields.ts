export const SORT_RULES = { value: 'Value', field: 'Field', key: 'Key function', test: 'Comes before' } as const;
export const DIRECTIONS = { ascending: 'Ascending', descending: 'Descending' } as const;
export const DATE_ORDERS = { month: 'Month first', day: 'Day first' } as const;

export const SORT_DEFAULTS = {
  items: "[('fig', 8), ('pear', 3), ('apple', 5), ('plum', 1), ('quince', 5), ('lime', 2)]",
  itemsReadAs: 'auto',
  by: 'value',
  field: '1',
  fieldReadAs: 'auto',
  key: 'len(x[0])',
  test: 'x[1] <= y[1]',
  direction: 'ascending',
  dates: 'month',
  /** This step of the insertion sort is shown, counted from 0. */
  step: '0',
};

export type SortFields = Omit<typeof SORT_DEFAULTS, 'step'>;
