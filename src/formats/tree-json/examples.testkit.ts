import { type Examples, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    [
      '[{"type":"directory","name":"top","contents":[{"type":"file","name":"a"}]}\n,{"type":"report","files":1}]',
      'top(a)',
    ],
  ],
  large: (count) => `[{"type":"directory","name":"r","contents":[${times(count, () => '{"name":"a"}', ',')}]}]`,
};
