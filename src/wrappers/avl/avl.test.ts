import { describe, expect, it } from 'vitest';
import { Session } from '../shared/keyed/session.testkit.ts';
import { avlWrapper } from './avl.ts';

describe('an AVL tree', () => {
  it('takes the textbook shape', () => {
    expect(new Session(avlWrapper, '154 81 40 41 84 197 20 53 191 75 142 149').shape()).toBe(
      '81(40(20,53(41,75)),154(142(84,149),197(191,*)))',
    );
  });

  it('shows left height minus right height', () => {
    const session = new Session(avlWrapper, '3 1 4 2');
    expect(session.shape('badge')).toBe('3:+1(1:-1(*,2:0),4:0)');
    expect(session.click('3')['Balance factor']).toBe('+1 (left height − right height)');
  });

  it.each([
    ['3 2', 1, 'left-left', ['Rotate right at 3']],
    ['1 2', 3, 'right-right', ['Rotate left at 1']],
    ['3 1', 2, 'left-right', ['Rotate left at 1', 'Rotate right at 3']],
    ['1 3', 2, 'right-left', ['Rotate right at 3', 'Rotate left at 1']],
  ])('after "%s", names inserting %i the %s case', (input, key, name, rotations) => {
    const story = new Session(avlWrapper, input).run(`insert ${key}`).sentences.join('\n');
    expect(story).toContain(`the ${name} case`);
    expect(story.match(/^Rotate[^:]*/gm)).toEqual(rotations);
  });

  it('rotates at more than one level after a deletion', () => {
    const session = new Session(avlWrapper, '8 5 11 3 7 10 12 2 4 6 9 1');
    session.run('delete 12');
    expect(session.shape()).toBe('5(3(2(1,*),4),8(7(6,*),10(9,11)))');
    expect(session.click('8').Height).toBe('2 edges');
  });
});

it.each(['1 2', '1(*,2)'])('the balance factor of %s is right − left on request', async (input) => {
  expect((await Session.open(avlWrapper, input, { balance: 'right-left' })).shape('badge')).toBe('1:+1(*,2:0)');
});
