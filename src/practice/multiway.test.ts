import { expect, test } from 'vitest';
import { BUILT_IN } from '../wrappers/registry.ts';
import { everySetting } from '../wrappers/shared/keyed/conventions.testkit.ts';
import { blankAnswer, marked } from './marking.ts';
import { allTopics, seededCourse, seededQuestion } from './seeds.ts';
import { sketchOf } from './sketch.ts';

// This student shares no code with the trees, and sees no setting: only the picture, and the words of the question. Where
// the words leave a choice, `habit` makes it.

const leaf = ({ kids }) => kids.length === 0;
const read = ({ label, children }) => ({ keys: label.split(' | ').map(Number), kids: children.map(read) });
const drawn = ({ keys, kids }) => ({ label: keys.join(' | '), children: kids.map(drawn) });
const edge = (node, end) => (leaf(node) ? node.keys.at(end) : edge(node.kids.at(end), end));

function solved({ start, prompt, conventions }, habit) {
  const words = conventions.join('. ');
  const says = (pattern) => pattern.exec(words)?.[1];
  const isPlus = /a leaf holds/.test(words);
  const [leafLeast, most] = [Number(says(/holds (\d+)/)), Number(says(/holds \d+ to (\d+)/))];
  const least = (node) => (isPlus && !leaf(node) ? Number(says(/inner node (\d+)/)) : leafLeast);
  const slotOf = ({ keys }, key) => keys.filter((each) => each < key || (isPlus && each === key)).length;
  const top = { keys: [], kids: [read(start[0])] };

  function split(parent, at) {
    const node = parent.kids[at];
    const isCopy = isPlus && leaf(node);
    const { length } = node.keys;
    const choose = (pattern, upper) => (says(pattern) ? says(pattern) === upper : habit);
    const cut = isCopy
      ? Math[choose(/split leaf keeps: The (\w+)/, 'larger') ? 'ceil' : 'floor'](length / 2)
      : Math[choose(/(?:move up:|inner node keeps the) (\w+)/, isPlus ? 'larger' : 'Upper') ? 'ceil' : 'floor'](
          (length - 1) / 2,
        );
    const keys = node.keys.splice(cut);
    parent.keys.splice(at, 0, isCopy ? keys[0] : keys.shift());
    parent.kids.splice(at + 1, 0, { keys, kids: node.kids.splice(cut + 1) });
  }
  function merge(parent, gap) {
    const [[right], between] = [parent.kids.splice(gap + 1, 1), parent.keys.splice(gap, 1)];
    parent.kids[gap].keys.push(...(isPlus && leaf(right) ? [] : between), ...right.keys);
    parent.kids[gap].kids.push(...right.kids);
  }
  function borrow(parent, at, from) {
    const [node, lender, gap] = [parent.kids[at], parent.kids[from], Math.min(at, from)];
    const [take, put] = from < at ? ['pop', 'unshift'] : ['shift', 'push'];
    const key = lender.keys[take]();
    node.keys[put](isPlus && leaf(node) ? key : parent.keys[gap]);
    parent.keys[gap] = isPlus && leaf(node) ? parent.kids[gap + 1].keys[0] : key;
    if (!leaf(lender)) node.kids[put](lender.kids[take]());
  }
  function mend(parent, at) {
    const only = says(/only one sibling: its (\w+)/);
    const step = (only ?? says(/one key from its (\w+)/)) === 'left' ? -1 : 1;
    const siblings = [at + step, at - step].filter((each) => parent.kids[each]);
    const [node, first] = [parent.kids[at], parent.kids[siblings[0]]];
    const fits = node.keys.length + first.keys.length + (leaf(node) ? 0 : 1) <= most;
    const lender = only
      ? fits
        ? undefined
        : siblings[0]
      : siblings.find((each) => parent.kids[each].keys.length > least(node));
    if (lender === undefined) merge(parent, Math.min(at, siblings[0]));
    else borrow(parent, at, lender);
  }
  function insert(parent, key) {
    const isEarly = /Every full node on the way is split/.test(words);
    if (isEarly && parent.kids[slotOf(parent, key)].keys.length === most) split(parent, slotOf(parent, key));
    const at = slotOf(parent, key);
    const node = parent.kids[at];
    if (leaf(node)) node.keys.splice(slotOf(node, key), 0, key);
    else insert(node, key);
    if (node.keys.length > most) split(parent, at);
  }
  function remove(node, key) {
    if (leaf(node)) return void node.keys.splice(node.keys.indexOf(key), 1);
    const isEarly = /Before the search enters/.test(words);
    let [at, wanted] = [slotOf(node, key), key];
    if (!isPlus && node.keys[at] === key) {
      const sides = says(/Delete by: (\w+)/) === 'Successor' ? [at + 1, at] : [at, at + 1];
      const side = sides.find((each) => !isEarly || node.kids[each].keys.length > leafLeast);
      if (side === undefined) merge(node, at);
      else [node.keys[at], wanted, at] = [...Array(2).fill(edge(node.kids[side], side > at ? 0 : -1)), side];
    } else if (isEarly && node.kids[at].keys.length === leafLeast) {
      mend(node, at);
      at = slotOf(node, key);
    }
    remove(node.kids[at], wanted);
    if (node.kids[at].keys.length < least(node.kids[at])) mend(node, at);
  }
  function replace(node, key) {
    if (!leaf(node)) node.keys = node.keys.map((each, at) => (each === key ? edge(node.kids[at + 1], 0) : each));
    for (const kid of node.kids) replace(kid, key);
  }

  for (const [, verb, key] of prompt.matchAll(/(insert|delete) (\d+)/gi)) {
    if (/insert/i.test(verb)) insert(top, Number(key));
    else remove(top.kids[0], Number(key));
    if (top.keys.length > 0) top.kids = [{ keys: top.keys.splice(0), kids: top.kids }];
    if (top.kids[0].keys.length === 0) top.kids = top.kids[0].kids;
    const isReplaced = /least key to its right/.test(words) || (habit && !/inner node: Stays/.test(words));
    if (isPlus && /delete/i.test(verb) && isReplaced) replace(top.kids[0], Number(key));
  }
  return top.kids.map(drawn);
}

async function expectAccepted(question) {
  for (const habit of [false, true]) {
    const mark = await marked(question, { ...blankAnswer(question), sketch: sketchOf(solved(question, habit)) });
    expect(mark.answer, `${question.origin.link}: ${mark.reason}`).toBe('yes');
  }
}

test.each(['b-tree', 'b-plus-tree'])(
  '%s: a student who follows the words draws the tree that is accepted',
  async (type) => {
    const wrapper = await BUILT_IN.get(type).load();
    let seed = 510_000;
    for (const settings of everySetting(wrapper).filter(({ duplicates }) => duplicates !== 'count')) {
      const topics = allTopics(await seededCourse(BUILT_IN, type, settings)).filter(({ cases }) => cases);
      for (const { name } of topics) await expectAccepted(await seededQuestion(BUILT_IN, type, settings, seed++, name));
    }
  },
  60_000,
);

test('a short B+ leaf that fits only with its second sibling is covered by the words', async () => {
  await expectAccepted(await seededQuestion(BUILT_IN, 'b-plus-tree', { order: '4' }, 510_385));
});
