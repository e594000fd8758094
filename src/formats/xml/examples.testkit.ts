import { type Examples, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [['<?xml version="1.0"?>\n<a x="1">\n<c/>b</a>', 'a(@x=1,c,b)']],
  large: (count) => `<r>${times(count / 2, (at) => `<a b="${at % 10}"/>`)}</r>`,
};
