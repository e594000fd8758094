import { type Examples, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    [
      '<opml version="2.0"><head/>\n<body><outline text="Trip"><outline title="Pack"/><outline text="Book"/></outline></body></opml>',
      'Trip(Pack,Book)',
    ],
    [
      '<opml version="2.0"><head><title>Feeds & more</title></head><body><outline text="A&nbsp;B" xmlUrl="http://x?a=1&b=2"/></body></opml>',
      'A B',
    ],
  ],
  overLimit: [[() => '<outline>'.repeat(100_000), 'nested too deeply']],
  large: (count) => `<opml><body>${times(count, () => '<outline text="a"/>')}</body></opml>`,
};
