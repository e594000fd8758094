import { describe, expect, it } from 'vitest';
import { Session } from '../shared/keyed/session.testkit.ts';
import { redBlackWrapper } from './red-black.ts';

const casesIn = (sentences: string[]): string[] => sentences.flatMap((sentence) => /^Case \d/.exec(sentence) ?? []);

describe('a red-black tree', () => {
  it.each([
    [
      '154 81 40 41 84 197 20 53 191 75 142 149',
      '154 197 41 40 84 53',
      '81:black(75:black(20:red,*),149:red(142:black,191:black))',
    ],
    ['125 144 118 128 113 98 93 133', '133 118 144 113', '125:black(98:black(93:red,*),128:black)'],
  ])('takes the CLRS shape for "%s" less "%s"', (input, deleted, shape) => {
    const session = new Session(redBlackWrapper, input);
    session.run(`delete ${deleted}`);
    expect(session.shape('color')).toBe(shape);
  });

  it('names the three insertion cases in turn', () => {
    const session = new Session(redBlackWrapper, '11 2 14 1 7 15 5 8');
    expect(casesIn(session.run('insert 4').sentences)).toEqual(['Case 1', 'Case 2', 'Case 3']);
    expect(session.click('7')).toMatchObject({ Colour: 'black', 'Black height': '2', Depth: '0' });
  });

  it.each([
    ['41 38 31 12 19 8', 41, ['Case 1', 'Case 2']],
    ['2 1 4 3', 1, ['Case 3', 'Case 4']],
  ])('in "%s", names the cases of deleting %i', (input, key, cases) => {
    expect(casesIn(new Session(redBlackWrapper, input).run(`delete ${key}`).sentences)).toEqual(cases);
  });
});
