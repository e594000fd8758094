import { compareKeys, keyFromText } from '../../core/trees/key.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { captionOf } from '../../formats/shared/caption.ts';
import { withKeyboardSigns } from '../../wrappers/shared/exercises/written.ts';
import { hasCells, keysOf } from '../edits.ts';
import type { Question } from '../question.ts';

// A typed answer is a list of items, such as keys, and one item is a list too. The right answer and the student's are cut
// up alike. The labels of the question decide what is doubtful: `a` stands for `A`, and `7.0` for `7`, unless the tree
// has that very label as well; and a bracket only parts items, unless it is a label.

const PARTING = [...',;|"()[]{}⟨⟩→⇒⟶'];
const FILLERS = ['and', 'then', 'is', 'are', 'the', 'it'];
const NUMBER_WORDS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
/** `3 x2` is two copies of 3. */
const COPIES = /([^\s,;|([{]+?)(?: ?\*|(?: |(?<=\d))x) ?([1-9]\d{0,2})(?![^\s,;|)\]}])/gi;
/** A dash or an arrow between two items, but not the sign of `5 -3`. */
const LINK = /(?<=[\p{L}\d])(?:-| +- +| *[-=]*> *)(?=-?[\p{L}\d])/gu;

const singular = (word: string): string => word.toLowerCase().replace(/s$/, '');
const isOneCharacter = (item: string): boolean => [...item].length === 1;

function shapeOf(item: string): 'number' | 'letter' | 'word' | undefined {
  if (typeof keyFromText(item) !== 'string') return 'number';
  if (/^\p{L}$/u.test(item)) return 'letter';
  return /^[\p{L}\d]+$/u.test(item) ? 'word' : undefined;
}

export class ItemReader {
  readonly wanted: readonly string[];
  /** The right items, and the words of every label. */
  readonly #known: ReadonlySet<string>;
  /** The key of each `key=value` that is drawn. */
  readonly #keys: ReadonlyMap<string, string>;
  readonly #parting: readonly string[];
  /** In a list of keys, unlike an expression or a code, a dash is no item. */
  readonly #isOfKeys: boolean;
  readonly #hasCopies: boolean;
  readonly #idle: readonly string[];
  readonly #pieces: (words: readonly string[]) => string[];

  /** `title` is what the operation calls its result, such as "Height in edges". */
  constructor({ start, solution, kit, asking }: Question, wanted: string, title: string) {
    const captions = nodesOf([...start, ...solution.roots])
      .flatMap((node) => (kit && hasCells(kit) ? keysOf(captionOf(node)) : captionOf(node)))
      .map((caption) => withKeyboardSigns(caption.replace(/ ×\d+/, '')));
    this.#keys = new Map(captions.map((caption) => [caption, caption.replace(/(?<=.)=.*/s, '')]));
    const labels = [...this.#keys.values()];
    const bare = labels.filter((label) => [...label].every((sign) => PARTING.includes(sign))).join('');
    this.#parting = PARTING.filter((sign) => !bare.includes(sign));
    const words = this.#wordsIn(withKeyboardSigns(wanted));
    this.#pieces = (typed) => asking.pieces?.(typed, words) ?? [...typed];
    this.wanted = this.#pieces(words);
    this.#known = new Set([...this.wanted, ...labels.flatMap((label) => this.#wordsIn(label))]);
    this.#isOfKeys = !asking.pieces && !labels.some((label) => /^[->]+$/.test(label));
    this.#hasCopies =
      this.#isOfKeys &&
      (new Set(words).size < words.length || nodesOf(solution.roots).some(({ label }) => label.includes('×')));
    this.#idle = [...FILLERS, ...(title.match(/\p{L}{2,}/gu) ?? [])].map(singular);
  }

  /** Each list of items that the text may stand for. None is empty. */
  listsIn(text: string): string[][] {
    const { wanted } = this;
    const texts = [text, text.replace(/ *= */g, '=')];
    if (this.#isOfKeys) texts.push(text.replace(LINK, ' '));
    if (wanted.length === 1) texts.push(text.replace(/(?<=^-?\d{1,3}(?:,\d{3})*),(?=\d{3}(?!\d))/g, ''));
    if (this.#hasCopies)
      texts.push(text.replace(COPIES, (_, key, count) => `${key} `.repeat(wanted.length > 1 ? Number(count) : 1)));
    return [...new Set(texts)]
      .map((each) => this.#wordsIn(each))
      .flatMap((words) => [words, this.#withoutWords(words)])
      .flatMap((words) => [this.#pieces(words), this.#cutUp(words)])
      .filter((items) => items.length > 0);
  }

  /** How many items agree with the right ones, from the first on. */
  agreed(items: readonly string[]): number {
    const wrong = items.findIndex((item, at) => !(at in this.wanted && this.#standsFor(item, this.wanted[at])));
    return wrong < 0 ? items.length : wrong;
  }

  /** The first item that could be no part of an answer, right or wrong: a word among numbers, or a stray sign. */
  strayIn(items: readonly string[]): string | undefined {
    const shapes = new Set(this.wanted.map(shapeOf));
    const letters = [...this.#known].join('').toLowerCase();
    // Any word might be a key, but not in an answer that has no word from the tree's own letters.
    if (!items.some((item) => [...item.toLowerCase()].every((letter) => letters.includes(letter))))
      shapes.delete('word');
    shapes.delete(undefined);
    const foreign = items.filter((item) => ![...this.#known].some((known) => this.#standsFor(item, known)));
    // One letter that the tree lacks is a mistake, but several are a word that was cut up.
    if (foreign.length > 1) shapes.delete('letter');
    return foreign.find((item) => !shapes.has(shapeOf(item)));
  }

  #standsFor(item: string, known: string): boolean {
    if (this.#known.has(item)) return item === known;
    const [ours, theirs] = [known, item].map((each) => keyFromText(each.toLowerCase()));
    return compareKeys(ours, theirs) === 0 || NUMBER_WORDS[ours as number] === theirs;
  }

  #wordsIn(text: string): string[] {
    const spaced = this.#parting.reduce((rest, sign) => rest.replaceAll(sign, ' '), text);
    return (spaced.match(/\S+/g) ?? []).map((word) => this.#keys.get(word) ?? word.replace(/^'(.+)'$/, '$1'));
  }

  /**
   * Drops "and" and the words of the result's own title, so that `3 edges` answers "Height in edges" and `3 nodes` does
   * not. Among keys that are words, only a last "and" is dropped.
   */
  #withoutWords(words: readonly string[]): string[] {
    if (this.wanted.some((item) => shapeOf(item) === 'word'))
      return words.filter((word, at) => word !== 'and' || at !== words.length - 2 || at === 0);
    return words.filter((word) => word.length < 2 || this.#known.has(word) || !this.#idle.includes(singular(word)));
  }

  /** `NEB` is as good as `N E B`. Digits are cut only where nothing parts them, as `12 3` is two numbers. */
  #cutUp(words: readonly string[]): string[] {
    const isCut = this.wanted.length > 1 && [...this.#known].every(isOneCharacter);
    return isCut && (words.length === 1 || !/\d/.test(words.join(''))) ? [...words.join('')] : [];
  }
}
