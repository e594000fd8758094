import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['id;parent\n"a";\nb;a', 'a(b)'],
    ['id\tname\tparent\n1\t"Big" Oak\t\n2\tTwig\t1', '"Big" Oak(Twig)'],
    ['id\tname\tparent\n1\t"Oak, ""old"""\t\n2\t5" twig\t1', 'Oak, "old"(5" twig)'],
    ['| id | name | parent |\n|---|---|---|\n| 1 | "Oak" | |\n| 2 | "Big twig | 1 |', '"Oak"("Big twig)'],
    ['a -> b, c\nb -> d', 'a(b(d),c)'],
    ['ID,Name,Manager ID\n1,Ann,\n2,Bo,1\n,,\n"Source: HR system, May 2026",,\nConfidential,,', 'Ann(Bo)'],
    ['ID,Name,Manager ID\n1,Ann,\n2,Bo,1\nGenerated on May 1, 2026', 'Ann(Bo)'],
    ['ID,Name,Manager ID\n1,Ann,\n2,Bo,1\n\nDraft', 'Ann(Bo)'],
    ['Name,Email,Manager Email\nAnn,a@x.org,\nBo,b@x.org,a@x.org', 'Ann(Bo)'],
    ['First name,Surname,Boss\nIda,Moss,\nJon,Reed,Ida Moss', 'Ida Moss(Jon Reed)'],
  ],
  deep: (depth) => `id,parent\n${times(depth, (at) => `${depth - at},${depth - at - 1}`)}`,
  files: [['# Staff\n\n| id | parent |\n|--|--|\n| a | |\n| b | a |', 'md']],
  large: (count) => `id,parent\nr,\n${times(count, (at) => `${name(at)},r`)}`,
};
