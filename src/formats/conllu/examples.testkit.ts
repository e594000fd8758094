import { type Examples, lines, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    [
      lines(
        '# text = Dogs bark',
        '1\tDogs\tdog\tNOUN\t_\t_\t2\tnsubj\t_\t_',
        '2\tbark\tbark\tVERB\t_\t_\t0\troot\t_\t_',
        '',
        "1-2\tIt's\t_\t_\t_\t_\t_\t_\t_\t_",
        '1\tIt\tit\tPRON\t_\t_\t2\tnsubj\t_\t_',
        "2\t's\tbe\tAUX\t_\t_\t0\troot\t_\t_",
      ),
      "bark(Dogs) 's(It)",
    ],
  ],
  large: (count) =>
    times(count, (at) => `${1 + (at % 9)}\ta\t_\t_\t_\t_\t${at % 9}\t_\t_\t_${at % 9 === 8 ? '\n' : ''}`),
};
