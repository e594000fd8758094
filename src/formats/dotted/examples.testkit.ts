import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['id,value\nshop,\nshop.fruit,\nshop.fruit.apple,3\nshop.bread,5', 'shop(fruit(apple=3),bread=5)'],
    ['WBS,Task\n1,House\n1.1,Dig\n1.1.1,Survey\n1.2,Roof', 'House(Dig(Survey),Roof)'],
    ['1,House\n1.1,Dig\n1.2,Roof\n2,Garden', 'House(Dig,Roof) Garden'],
    ['path,size\nsrc/a.ts,10\nsrc/b.ts,20\ndocs/c.md,5', 'src(a.ts=10,b.ts=20) docs(c.md=5)'],
    ['size,path\n10,src/a.ts\n20,src/lib/b.ts\n5,README.md', 'src(a.ts=10,lib(b.ts=20)) README.md=5'],
    ['src/a.ts,10\nsrc/b/c.ts,20\nREADME.md,5', 'src(a.ts=10,b(c.ts=20)) README.md=5'],
    ['file;bytes;owner\nC:\\a\\b.txt;10;ann\nC:\\a\\c\\d.txt;20;bo', 'C:(a(b.txt=10,c(d.txt=20)))'],
    ['/var/log/syslog\t1200\n/var/lib/x.db\t300\n/etc/hosts\t20', 'var(log(syslog=1200),lib(x.db=300)) etc(hosts=20)'],
    ['Disk report,\npath,size\nsrc/a.ts,1\nnotes.md,2', 'src(a.ts=1) notes.md=2'],
  ],
  large: (count) => `id,value\n${times(count, (at) => `r.${name(at)},1`)}`,
};
