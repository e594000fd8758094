import { type Examples, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    [
      '<opml version="2.0"><head/>\n<body><outline text="Trip"><outline title="Pack"/><outline text="Book"/></outline></body></opml>',
      'Trip(Pack,Book)',
    ],
  ],
  overLimit: [[() => '<outline>'.repeat(100_000), 'nested too deeply']],
  large: (count) => `<opml><body>${times(count, () => '<outline text="a"/>')}</body></opml>`,
};
