import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const draw = (...args) => spawnSync(process.execPath, ['lib/cli.js', 'draw', ...args], { encoding: 'utf8' });
/** An HTML file ends in the player, which is the same in all. */
const contentOf = ({ stdout, status }) =>
  status === 0 ? stdout.split('<script>')[0] : expect.fail(`status ${status}`);

const STILL = ['svg', 'html', 'text', 'dot', 'mermaid', 'tikz'].map((format) => ['--format', format]);
const FILMED = ['svg', 'text', 'tikz'].map((format) => ['--format', format, '--steps', 'all']);

test.each([...STILL, ...FILMED].map((args) => [args.join(' '), args]))(
  'with %s, trees that differ only in what is hidden give one file',
  (_, args) => {
    const hidden = (text, ops, mark) =>
      contentOf(
        draw('--type', 'b-tree', '--text', text, '--ops', ops, '--hide', 'labels,values', '--mark', mark, ...args),
      );
    expect(hidden('1=a 2=b 3=c', 'insert 4', '2')).toBe(hidden('15=x 26 370', 'insert 480', '26'));
  },
);

test.each(['svg', 'html'])('%s tells no hidden balance and no hidden colour', (format) => {
  const hidden = (type, ...more) =>
    contentOf(draw('--type', type, '--text', 'a b', '--ops', 'insert c; insert d', '--format', format, ...more));
  const [BALANCE, COLOUR] = [/balance|[>"][+-]1[<"]/i, /\bred\b|black|#c4302b/i];
  expect([BALANCE.test(hidden('avl')), BALANCE.test(hidden('avl', '--hide', 'badges'))]).toEqual([true, false]);
  const bodyOf = (file) => file.replace(/<title>.*?<\/title>/, '');
  expect(bodyOf(hidden('red-black'))).toMatch(COLOUR);
  expect(bodyOf(hidden('red-black', '--hide', 'colors'))).not.toMatch(COLOUR);
});

test('JSON is the same however the tree is drawn', () => {
  const args = ['--type', 'red-black', '--text', '1=a 2 3', '--format', 'json'];
  const figure = ['--style', 'book', '--hide', 'badges,values,colours,labels', '--mark', '2'];
  expect(contentOf(draw(...args, ...figure))).toBe(contentOf(draw(...args)));
});

test.each([
  ['dot', /label="3", peripheries=2/],
  ['mermaid', /\[\["3"\]\]/],
  ['html', /"label":"3"[^{]*"marked":\[\]/],
])('%s shows a mark', (format, sign) => {
  const args = ['--text', '2 3', '--format', format];
  expect([sign.test(draw(...args).stdout), sign.test(draw(...args, '--mark', '3').stdout)]).toEqual([false, true]);
});

test('a mark needs its label, in some step at least, and a part to hide its name', () => {
  expect(draw('--text', '1 2', '--mark', '2,9')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Cannot mark "9"'),
  });
  const filmed = (mark) => draw('--text', '1 2', '--ops', 'delete 2', '--steps', 'all', '--mark', mark).status;
  expect([filmed('2'), filmed('9')]).toEqual([0, 1]);
  expect(draw('--text', '["a,b", "c"]', '--type', 'bst', '--mark', 'a\\,b').stdout).toContain('a,b  ←');
  expect(draw('--text', '1', '--hide', 'edges')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('badges'),
  });
});
