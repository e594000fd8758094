// What students write round an answer of any kind. A marker tries the text as it was typed first, and then without each
// of these, so a sign that belongs to the answer is never taken for decoration.

const KEYBOARD_SIGNS: readonly [typeset: RegExp, plain: string][] = [
  [/[\u200b-\u200d\u2060\ufeff]/g, ''],
  [/[^\S\n]/g, ' '],
  [/[−–—‐‑‒]/g, '-'],
  [/[×∗·⋅✕]/g, '*'],
  [/[÷∕⁄]/g, '/'],
  [/[“”„«»]/g, '"'],
  [/[‘’‚`′]/g, "'"],
];
const LEAD = /^(?:(?:the|my|final)\s+)*(?:answer|ans|solution|result)\b\s*(?:is\b\s*:?|[:=.]|\n)\s*/i;
/** `1.`, `2)`, `(3)` or `Step 4:`, wherever it stands, since a box of one line joins the lines that are pasted in. */
const COUNTER = /(?<=^|\s)(?:step\s*(\d+)[.):]?|\(?(\d+)(?:[.):](?=\s|[^\d\s])))\s*/gi;
const BARE_COUNTER = /^ *(\d+) +(?=\S)/gm;

/** Typeset and full-width signs become those of the keyboard. A raised digit stays, as 3² is not 32. */
export function withKeyboardSigns(text: string): string {
  const narrow = text.normalize().replace(/[！-～]/g, (sign) => sign.normalize('NFKC'));
  return KEYBOARD_SIGNS.reduce((plain, [typeset, sign]) => plain.replace(typeset, sign), narrow).trim();
}

/** Numbers are those of lines only if they count up from the very start. */
function withoutNumbering(text: string): string {
  for (const [counter, firsts, least] of [
    [COUNTER, [0, 1], 1],
    [BARE_COUNTER, [1], 2],
  ] as const) {
    const numberIn = (mark: string): number => Number(/\d+/.exec(mark));
    const [first] = text.matchAll(counter);
    if (first?.index !== 0 || !firsts.some((number) => number === numberIn(first[0]))) continue;
    let count = 0;
    const rest = text.replace(counter, (mark) => {
      if (numberIn(mark) !== numberIn(first[0]) + count) return mark;
      count += 1;
      return '\n';
    });
    if (count >= least && rest.trim()) return rest;
  }
  return /^(?:\s*[-*•] .*(?:\n|$)){2,}$/.test(text) ? text.replace(/^\s*[-*•] /gm, '') : text;
}

const withoutStop = (text: string): string => text.replace(/(?<!\.)\.$/, '');
const withoutQuotes = (text: string): string => text.replace(/^(["'])((?:(?!\1).)*)\1$/s, '$2');

/**
 * The text, and each thing that it may stand for once "Answer:", a `name` for the answer, the numbers of its lines, a
 * full stop or quotes are taken off. None is empty.
 */
export function readingsOf(text: string, name?: RegExp): string[] {
  const strips = [
    withKeyboardSigns,
    (each: string) => (name ? each.replace(name, '') : each),
    withoutNumbering,
    withoutStop,
    withoutQuotes,
    withoutStop,
  ];
  const body = text.trim().replace(LEAD, '');
  let readings = body ? [text.trim(), body] : [];
  for (const strip of strips) readings = [...new Set([...readings, ...readings.map((each) => strip(each).trim())])];
  return readings.filter(Boolean);
}

/** What may stand before a typed answer: `A[1..5] =`, `height:` or `The successor of 4 is`. */
export const ANSWER_NAME =
  /^(?:\p{L}[\p{L}\d _.,…()[\]-]{0,60}[=:]|(?:the|it|its|they)\b[\p{L}\d -]{0,60}?\b(?:is|are)\b:?|=)/iu;
