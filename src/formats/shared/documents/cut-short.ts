import { type Gap, gap } from '../../../core/gaps.ts';
import { placeAt } from '../../../core/places.ts';
import { counted } from '../../../core/text.ts';

/** What a console prints in place of an object that lies too deep, or of the end of a long list. */
const CUT_SHORT =
  /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|(?<=[:=,[]\s*)(\[(?!None|True|False|NaN|Infinity)[A-Z]\w+\]|(?:\w+ ?)?[[{](?:\.\.\.|…)[\]}]|\.\.\. \d+ more items?)/g;

/** The notice for a printed value of which the program that printed it left parts out. */
export function cutShortNotices(text: string): Gap[] {
  // True JSON has no such marks, and is spared the search.
  if (/^[\s[]*\{\s*"/.test(text) || !/\[[A-Z]\w+\]|\.\.\.|…/.test(text)) return [];
  const marks = Array.from(text.matchAll(CUT_SHORT)).filter((found) => found[1]);
  if (marks.length === 0) return [];
  const [{ 0: mark, index }] = marks;
  const advice = mark.includes('.') ? '' : ' Print it with console.dir(tree, { depth: null }).';
  return [
    gap(
      'missing',
      `The text was cut short in ${counted(marks.length, 'place')} when it was printed, so whatever lies under ${mark} (line ${placeAt(text, index).line}) is not in the tree.${advice}`,
    ),
  ];
}
