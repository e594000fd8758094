import { type Examples, times } from '../shared/examples.testkit.ts';

export const examples: Examples = {
  detected: [
    [
      '<opml version="2.0"><head/>\n<body><outline text="Trip"><outline title="Pack"/><outline text="Book"/></outline></body></opml>',
      'Trip(Pack,Book)',
    ],
  ],
  large: (count) => `<opml><body>${times(count, () => '<outline text="a"/>')}</body></opml>`,
};
