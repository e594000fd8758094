import { describe, expect, it } from 'vitest';
import { examples } from '../../core/expression/script.testkit.ts';
import { SORT_DEFAULTS } from './fields.ts';
import { answerSort } from './jobs.ts';
import { momentAt } from './moment.ts';

const ask = (change) => answerSort({ ...SORT_DEFAULTS, ...change });

describe('the Sort panel', () => {
  it.each([
    [{ items: 'spam' }, "'amps'"],
    [{ items: '2024-01-05, 2023-12-31' }, "['2023-12-31', '2024-01-05']"],
    [{ items: '90210 02134' }, "['02134', 90210]"],
    [{ items: '90210 02134', itemsReadAs: 'numbers' }, '[2134, 90210]'],
    [{ items: '[{due-date: 2}, {due-date: 1}]', by: 'field', field: 'due-date' }, "[{'due-date': 1}, {'due-date': 2}]"],
    [{ items: '' }, '[]'],
    [{ items: '(1, 3, 2)', direction: 'descending' }, '(3, 2, 1)'],
    [{ items: "[{'n': 2}, {'n': 1}]", by: 'field', field: 'n' }, "[{'n': 1}, {'n': 2}]"],
    [{ items: 'ab ba', by: 'field', field: '-1' }, "['ba', 'ab']"],
    [{ items: 'ccc b a', by: 'key', key: 'len(x)' }, "['b', 'a', 'ccc']"],
    [{ items: 'ccc b a', by: 'test', test: 'len(x) <= len(y)' }, "['b', 'a', 'ccc']"],
  ])('sorts %j', (change, printed) => {
    expect(ask(change).result.printed).toBe(printed);
  });

  it.each(examples`
    12.99 4.20 4.5 → [4.20, 4.5, 12.99]
    4.5 4.10 12.99 → [4.10, 4.5, 12.99]
    85% 92% 78% → [78%, 85%, 92%]
    8.5 % -2 % 10 % → [-2 %, 8.5 %, 10 %]
    $1,200.00, -$5.25, $950, $-7 → [$-7, -$5.25, $950, $1,200.00]
    (1,200.00)⏎300⏎(45.10) → [(1,200.00), (45.10), 300]
    1.234,50 €⏎4,20 €⏎1.100 € → [4,20 €, 1.100 €, 1.234,50 €]
    12,99; 4,2 → [4,2, 12,99]
    1,000 950 2,500 → [950, 1,000, 2,500]
    3 −12 -2.50 +1 → [−12, -2.50, +1, 3]
    1.5, 1.25, 1.10 → [1.10, 1.25, 1.5]
    12,99 €; 1.200,00 €; 4,20 € → [4,20 €, 12,99 €, 1.200,00 €]
    3.10 3.9 4 3.11 → ['3.9', '3.10', '3.11', 4]
    1.10.0 1.9 1.2.3 → ['1.2.3', '1.9', '1.10.0']
    v1.10 v1.9 → ['v1.9', 'v1.10']
    1:02.5 1:02.45 → ['1:02.45', '1:02.5']
    1:02:03 45:10 9:05 → ['9:05', '45:10', '1:02:03']
    10:15 9:30 → ['9:30', '10:15']
    1:15 PM 9:30 AM 12:05 AM → ['12:05 AM', '9:30 AM', '1:15 PM']
    1/5/2024 12/31/2023 → ['12/31/2023', '1/5/2024']
    13/1/2024 2/2/2024 → ['13/1/2024', '2/2/2024']
    05.01.2024 31.12.2023 → ['31.12.2023', '05.01.2024']
    Feb 1, 2024⏎Dec 25, 2023⏎3 Jan 2024 → ['Dec 25, 2023', '3 Jan 2024', 'Feb 1, 2024']
    img10.png img9.png Img1.png → ['Img1.png', 'img9.png', 'img10.png']
    1.5 kg, 1.25 kg, -3 kg → ['-3 kg', '1.25 kg', '1.5 kg']
    10-12, 7, 1-5 → ['1-5', 7, '10-12']
    n/a 12.99 None 4.5 → [4.5, 12.99, 'n/a', None]
    [(f10, 1.50), (f9, 2)] → [('f9', 2), ('f10', 1.50)]
  `)('orders %j by value, as it is spelled', (items, printed) => {
    expect(ask({ items }).result.printed).toBe(printed);
  });

  it('leaves the choice open where a date could start with its day or its month', () => {
    const items = '1/2/2024 2/1/2024';
    expect(ask({ items }).result).toMatchObject({ printed: "['1/2/2024', '2/1/2024']", hasOpenDates: true });
    expect(ask({ items, dates: 'day' }).result.printed).toBe("['2/1/2024', '1/2/2024']");
  });

  it.each([
    [{ items: '[1, [2]]' }, 'items', 'Cannot order'],
    [{ by: 'field', field: 'age' }, 'field', "no field 'age'"],
    [{ by: 'field', field: ' ' }, 'field', 'Type a key'],
    [{ by: 'key', key: 'x +' }, 'key', 'column'],
    [{ by: 'test', test: 'x < z' }, 'test', '"z" is not defined'],
  ])('blames %j on its field', (change, field, cause) => {
    expect(ask(change).notes.faults[field].message).toContain(cause);
  });

  it('tells each step of the insertion sort', () => {
    const { insertion } = ask({ items: '3 1 4' }).result;
    expect(insertion.steps.map((_, at) => momentAt(insertion, at + 1).sentence)).toEqual([
      '3 goes in first.',
      'Does 1 come before 3? Yes.',
      '1 goes in front of 3.',
      'Does 4 come before 1? No.',
      'Does 4 come before 3? No.',
      '4 goes at the end. All are sorted.',
    ]);
    expect(momentAt(insertion, 4)).toMatchObject({ placed: [1, 0], waiting: [2], moving: 2, rival: 1, comparisons: 2 });
  });

  it('stops the insertion sort on a long input, and steps through its start', () => {
    const { insertion, printed } = ask({ items: 'range(50000)' }).result;
    expect(printed).toMatch(/…\] \(50,000 items\)$/);
    expect(insertion).toMatchObject({ comparisons: 250_000, placedCount: 707 });
    expect(momentAt(insertion, insertion.steps.length).placed).toHaveLength(40);
  });
});
