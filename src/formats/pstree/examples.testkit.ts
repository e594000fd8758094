import { type Examples, lines, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    [
      lines('init-+-cron', '     |-sshd---bash-+-vi', '     |             `-top', '     `-2*[{my-job}]'),
      'init(cron,sshd(bash(vi,top)),2*[{my-job}])',
    ],
  ],
  large: (count) => `r-+-a\n${times(count, (at) => `  |-${name(at)}`)}`,
};
