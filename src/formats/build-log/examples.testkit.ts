import { type Examples, lines, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    [
      lines(
        '[INFO] Scanning for projects...',
        '[INFO] --- dependency:3.6.1:tree (default-cli) @ app ---',
        '[INFO] x:app:1',
        '[INFO] +- x:web:1',
        '[INFO] |  \\- x:io:1',
        '[INFO] \\- x:log:1',
        '[INFO] ----------',
        '[INFO] BUILD SUCCESS',
      ),
      'x:app:1(x:web:1(x:io:1),x:log:1)',
    ],
    [
      lines(
        '> Task :dependencies',
        '',
        'compileClasspath - Compile.',
        '+--- a:b:1',
        '|    \\--- c:d:2 -> 3',
        '\\--- e:f:1',
        '',
        'BUILD SUCCESSFUL in 1s',
      ),
      'compileClasspath - Compile.(a:b:1(c:d:2 -> 3),e:f:1)',
    ],
  ],
  large: (count) => `[INFO] r\n${times(count, (at) => `[INFO] +- ${name(at)}`)}`,
};
