import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatSource, formatValue } from '../../../core/expression/format.ts';
import { examples } from '../../../core/expression/script.testkit.ts';
import { evaluate } from '../../../core/expression/script.ts';
import { Notes } from './notes.ts';
import { readCount, readExpression, readItem, readSequence } from './read.ts';
import { READ_AS, readAsAfterEdit } from './read-as.ts';

const variables = new Map([
  ['a', evaluate("{1, 2, 'red', '2024-01-05'}")],
  ['b', evaluate('{2, 3}')],
]);

function read(text, readAs = 'auto', reader = (typed, way) => readSequence(typed, way, variables)) {
  const notes = new Notes();
  const value = notes.read('field', { text, readAs }, reader);
  return {
    shown: value === undefined ? notes.faults.field.message : formatValue(value),
    sentence: notes.readings.field,
    others: notes.others.field,
  };
}

function readFormula(expression, expressionReadAs = 'auto') {
  const notes = new Notes();
  const result = readExpression({ expression, expressionReadAs }, variables, notes);
  return { shown: result ? formatValue(result.value) : notes.faults.expression.message, notes };
}

describe('a field of items', () => {
  it.each(examples`
    2024-01-05, 2023-12-31 → ['2024-01-05', '2023-12-31']
    2024-01-05⏎2023-12-31 → ['2024-01-05', '2023-12-31']
    1/5/2024 12/2023 12:30 → ['1/5/2024', '12/2023', '12:30']
    2024-01-05 - 2024-02-01, tba → ['2024-01-05 - 2024-02-01', 'tba']
    555-1234 → ['555-1234']
    (555) 123-4567, (555) 987-6543 → ['(555) 123-4567', '(555) 987-6543']
    [(555) 123-4567, +1-555-1234] → ['(555) 123-4567', '+1-555-1234']
    +44 20 7946 0958 → ['+44 20 7946 0958']
    1-5, 7, 10–12 → ['1-5', 7, '10–12']
    1.2.3 1.10 1.9 → ['1.2.3', '1.10', '1.9']
    3.9 3.10 → ['3.9', '3.10']
    2 + 3 → [2, '+', 3]
    10^3, 0x1F → ['10^3', 0x1F]
    [2024-01-05, 1+2] → ['2024-01-05', '1+2']
    scan(1).pdf log(2).txt → ['scan(1).pdf', 'log(2).txt']
    $5 €5 → ['$5', '€5']
    007 +4420 12 → ['007', '+4420', 12]
    race-car → 'race-car'
    a-team, e-mail → ['a-team', 'e-mail']
    a, b, e → ['a', 'b', 'e']
    {red, green} → {'red', 'green'}
    {red green} → {'red', 'green'}
    {a, b} → {'a', 'b'}
    [(fig, 8), (New York, 2024-01-05)] → [('fig', 8), ('New York', '2024-01-05')]
    New York, Los Angeles → ['New York', 'Los Angeles']
    O'Neil, Smith (Jr) → ["O'Neil", 'Smith (Jr)']
    'a, b' 'c' → ['a, b', 'c']
    C++ #fff $5 50% a@b.c → ['C++', '#fff', $5, 50%, 'a@b.c']
    salt and pepper → ['salt', 'and', 'pepper']
    3 4 + 2 * → [3, 4, '+', 2, '*']
    ( [ { → ['(', '[', '{']
    (() → '(()'
    (x+y)*z → '(x+y)*z'
    a👍🏽b → 'a👍🏽b'
    → []
  `)('keeps %j as the data %s', (text, shown) => {
    expect(read(text).shown).toBe(shown);
  });

  it('names the rows of empty cells', () => {
    expect(read('4.20\r\n\r\n3\r\n').sentence).toBe('Read as the list [4.20, 3]. No item for the empty cell in row 2');
  });

  it('keeps pasted cells whole', () => {
    expect(read('Smith, J\tDoe, K\r\n5\t\t-1').shown).toBe("['Smith, J', 'Doe, K', 5, -1]");
  });

  it.each(examples`
    1 -2 3.5 None → [1, -2, 3.5, None]
    3 -2 → [3, -2]
    +5 -3 → [+5, -3]
    1.50 → [1.50]
    {85% 92%} → {85%, 92%}
    [$1,200.00, 4.20] → [$1,200.00, 4.20]
    1.50 10.25 1e3 → [1.50, 10.25, 1e3]
    1/3, 2/7 → [1/3, 2/7]
    1,200⏎950 → [1,200, 950]
    100,200,300 → [100, 200, 300]
    1 2, 3 4 → [1, 2, 3, 4]
    [1 2 3] → [1, 2, 3]
    range(4-1) → [0, 1, 2]
    [1, # one⏎ 2] → [1, 2]
    'two words' → 'two words'
    b → {2, 3}
    b-a → {3}
    a ∩ b → {2}
    b | {x, y} → {2, 3, 'x', 'y'}
    [b, b] → [{2, 3}, {2, 3}]
  `)('works out %j as %s', (text, shown) => {
    expect(read(text).shown).toBe(shown);
  });

  it.each(['[1, 2', '[1, 2 3]', 'a | nope', "'open", 'rang(5)', 'range(5'])(
    'does not pass off the slip %j as data, but offers that',
    (text) => {
      expect(read(text)).toMatchObject({ shown: expect.stringContaining('column'), others: [{ title: 'As data' }] });
    },
  );

  it.each(examples`
    spam → Read as the word 'spam'
    7 → Read as the list [7]
    {red, green} → Read as {'red', 'green'}
    range(50) → Read as a list of 50 items: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, …]
  `)('says how it read %j', (text, sentence) => {
    expect(read(text).sentence).toBe(sentence);
  });
});

describe('the other reading', () => {
  it.each(examples`
    2024-01-05, 2023-12-31 → Calculate → (2018, 1980)
    007 12 → As numbers → [7, 12]
    1.50 2.25 → As text → ['1.50', '2.25']
    10 - 20 → Calculate → [-10]
    1,200 950 → Part at commas → [1, 200, 950]
    to be, or → As words → ['to', 'be', 'or']
    1.2.3 → As characters → '1.2.3'
    b → As data → 'b'
  `)('of %j is "%s", which gives %s and leads back', (text, title, shown) => {
    const [offered] = read(text).others;
    const other = read(text, offered.readAs);
    expect([offered.title, other.shown]).toEqual([title, shown]);
    expect(other.others[0].readAs).toBe('auto');
  });

  it.each(['1 2 3', '1, 2.5', 'spam', 'ham eggs', 'range(2, 13, 2)', "[('fig', 8)]", '{red, green}'])(
    'is not offered for %j, which is in no doubt',
    (text) => expect(read(text).others).toEqual([]),
  );

  it('stays chosen while the text is added to or trimmed, and not when it is replaced', () => {
    const after = (text) => readAsAfterEdit({ text: '10-3', readAs: 'expression' }, text);
    expect(['10-3-1', '100-3', '1-3'].map(after)).toEqual(['expression', 'expression', 'expression']);
    expect(['', '555-1234', '7'].map(after)).toEqual(['auto', 'auto', 'auto']);
  });
});

describe('a field of one item', () => {
  it.each([...'()[]{}+-*/^=<>,:#\'"\\∩', '==', 'and', 'New York', '</p>', '555-1234'])('takes %j as it is', (text) => {
    expect(read(text, 'auto', readItem).shown).toBe(formatValue(text));
  });
});

describe('an expression field', () => {
  it.each(examples`
    a ∩ b → {2}
    b∪{red} → {2, 3, 'red'}
    b ∖ a → {3}
    b \ a → {3}
    b △ {3, 4} → {2, 4}
    ∅ ⊆ b → True
    red ∉ a → False
    red in a and 2024-01-05 in a → True
    b in [a, b] → True
    list(b)[2-1] * (10-3) → 21
    [10-3][0] + 1 → 8
    sum([$1,200.50, 4.50, 50%]) → 1205.5
    {1.50, 2.0} & b → {2.0}
    a and b → "and" picks one of two sets, as in Python. Write & for the items in both (line 1, column 3)
    '∩' + '{x}' → '∩{x}'
    {red} ∩ d → The name "d" is not defined (line 1, column 9)
  `)('reads %j as %s', (text, shown) => {
    expect(readFormula(text).shown).toBe(shown);
  });

  it('says what it made of the text, and offers the strict reading', () => {
    const { readings, others } = readFormula('2024-01-05 ∈ a').notes;
    expect(readings.expression).toBe("Read as '2024-01-05' in a");
    expect(others.expression).toEqual([{ readAs: 'expression', title: 'Calculate', preview: 'False' }]);
    expect(readFormula('2024-01-05 ∈ a', 'expression').shown).toBe('False');
  });
});

describe('any text', () => {
  it('is read or blamed, in every way of reading', () => {
    const pieces = fc.constantFrom(...'()[]{},:\'"+-/.# \t\n∩\\017abe', ' in ', 'range(', '1.10');
    const text = fc.array(pieces, { maxLength: 9 }).map((parts) => parts.join(''));
    const holds = (typed, readAs) => read(typed, readAs).shown !== '';
    fc.assert(fc.property(text, fc.constantFrom(...Object.keys(READ_AS)), holds), { seed: 1, numRuns: 3000 });
  });

  it('that is a printed value reads back as that value', () => {
    const leaf = fc.oneof(fc.string(), fc.bigInt(), fc.boolean(), fc.constant(null));
    const holds = (value) => void expect(readItem(formatSource(value)).value).toEqual(value);
    fc.assert(fc.property(fc.oneof(leaf, fc.array(fc.oneof(leaf, fc.array(leaf)))), holds), { seed: 1, numRuns: 500 });
  });
});

describe('a count', () => {
  it('may have commas or a leading zero, or be an expression', () => {
    expect(['2,048', '010', '10^3'].map((text) => readCount(text, 0))).toEqual([2048, 10, 1000]);
  });

  it.each(['', '0', '1.5', 'many', '1 2', '10-5', '10^9'])('is refused as %j, with its range', (text) => {
    expect(() => readCount(text, 1)).toThrow('a whole number from 1 to 2,000,000');
  });
});

it('blames a field for bad input, but not for a bug', () => {
  expect(() => new Notes().attempt('items', () => JSON.parse('{'))).toThrow(SyntaxError);
});
