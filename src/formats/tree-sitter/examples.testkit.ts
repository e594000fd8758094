import { type Examples, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['(module (assignment left: (identifier) right: (integer)))', 'module(assignment(identifier,integer))'],
    [
      '(module [0, 0] - [1, 0]\n  (call [0, 0] - [0, 3]\n    function: (identifier [0, 0] - [0, 1])))',
      'module(call(identifier))',
    ],
  ],
  deep: (depth) => `${'(a b: '.repeat(depth)}${')'.repeat(depth)}`,
  large: (count) => `(module ${times(count, () => '(name)', ' ')})`,
};
