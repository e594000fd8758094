// What is to be checked may be a tree, a bare list that spells one, or a log of either. The trees of a log need have
// nothing in common, so a text is cut up whenever it is not plainly one tree.

import { InputError } from '../core/errors.ts';
import { type Gap, gap } from '../core/gaps.ts';
import { counted, shortened } from '../core/text.ts';
import { cannotTell, no, type Verdict, yesUnless } from '../core/verdict.ts';
import { type Log, logOf, SERIES } from '../formats/series.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { FORMAT_SETTING } from '../protocol/settings.ts';
import { sentencesOf } from './account.ts';
import { type Checked, checkTree, type Finding, isBuilt } from './check.ts';
import { LoadedTree } from './loaded-tree.ts';
import type { Work } from './work.ts';

export interface CheckedInput extends Checked {
  /** Each tree of a log. The findings are then theirs alone. */
  readonly trees?: readonly (Checked & { readonly title: string })[];
  /** What the reading told the user. */
  readonly notices?: readonly string[];
}

/** A line of words in a log, such as `Killed`, would read as a list of keys. */
const MESSAGE = /^(?=.*\p{L}{2})(?!.*\b(?:null|None|nil)\b)[\p{L}\d .,!']+$/u;
const SEVERAL_LISTS = gap('guess', 'The lines were taken as one list, but may be one tree each. Put each list in [ ].');

/** Checks the input as it is written, so a bare list is the tree that it spells. */
export async function checkInput(registry: TypeRegistry, work: Work, known: readonly Gap[]): Promise<CheckedInput> {
  if (work.settings[FORMAT_SETTING] === SERIES.id) {
    const asTrees = withFormat(work, 'auto');
    const log = work.operations.length > 0 ? undefined : logOf(work.input);
    return log ? checkLog(registry, asTrees, log, known) : checkInput(registry, asTrees, known);
  }
  const tree = await LoadedTree.load(registry, work).catch(asValue);
  if (tree instanceof InputError) {
    const log = logIn(registry, work);
    const checked = log && (await checkLog(registry, work, log, known));
    // If none of the pieces is a tree, the fault of the whole text is the one to report.
    if (checked?.trees?.some(({ findings }) => findings.length > 0)) return checked;
    throw tree;
  }
  const whole = await checkShown(tree, known);
  if (whole.trees) return whole;
  const { notices, results } = tree.notices;
  const list = tree.format === undefined ? tree.account.bareList?.() : undefined;
  if (!whole.asSpelled || list === undefined || work.settings[FORMAT_SETTING] === 'keys')
    return { ...whole, notices: [...notices, ...results] };
  const { setting, value } = whole.asSpelled;
  const spelled = await LoadedTree.load(registry, {
    ...work,
    input: list,
    settings: { ...work.settings, [setting]: value },
  });
  return checkTree(spelled, mayBeSeveral(work.input) ? [...known, SEVERAL_LISTS] : known);
}

/** Checks the tree that is drawn, unless its input proves to be a log. */
export async function checkShown(tree: LoadedTree, known: readonly Gap[] = []): Promise<CheckedInput> {
  const { registry, work, account, format } = tree;
  const isList = account.bareList !== undefined;
  const isArray = isList && !account.gaps?.some(isBuilt);
  const whole = await checkTree(tree, isArray && mayBeSeveral(work.input) ? [...known, SEVERAL_LISTS] : known);
  const log = whole.verdict.answer === 'yes' && !isList ? undefined : logIn(registry, work);
  if (!log) return whole;
  const { count, end } = tree.flattened.tree;
  const isOneTree = format !== undefined && end[0] === count && !account.leftOut?.length;
  const isOneList = isList && log.pieces.length === 1 && log.gaps.length === 0 && (isArray || whole.asSpelled);
  return !log.isHeaded && (isOneTree || isOneList) ? whole : checkLog(registry, work, log, known);
}

function logIn(registry: TypeRegistry, { type, input, operations, settings }: Work): Log | undefined {
  const isOpen = !registry.get(type).hasLanguage && operations.length === 0 && settings[FORMAT_SETTING] !== 'keys';
  return isOpen && input.includes('\n') ? logOf(input) : undefined;
}

async function checkLog(registry: TypeRegistry, work: Work, log: Log, known: readonly Gap[]): Promise<CheckedInput> {
  const trees: (Checked & { title: string })[] = [];
  const gaps = [...known, ...log.gaps];
  for (const { caption, text } of log.pieces) {
    const checked = text === '' ? bare(yesUnless([], 'The tree is empty.')) : await checkPiece(registry, work, text);
    if (checked.trees) gaps.push(...checked.gaps);
    for (const each of checked.trees ?? [checked]) {
      const own = 'title' in each && !/^Tree \d+$/.test(each.title) ? each.title : '';
      trees.push({ ...each, title: [caption, own].filter(Boolean).join('. ') || `Tree ${trees.length + 1}` });
    }
  }
  const [broken, unknown] = ['no', 'cannot tell'].map((answer) =>
    trees.find(({ verdict }) => verdict.answer === answer),
  );
  const doubts = [...sentencesOf(gaps), ...(unknown ? [`${unknown.title}: ${unknown.verdict.reason}`] : [])];
  const verdict = broken
    ? no(`${broken.title}: ${broken.verdict.reason}`, broken.verdict.place)
    : yesUnless(doubts, `Every rule holds in ${counted(trees.length, 'tree')}.`);
  return { verdict, findings: [], gaps, trees };
}

async function checkPiece(registry: TypeRegistry, work: Work, input: string): Promise<CheckedInput> {
  if (MESSAGE.test(input)) return bare(cannotTell(`"${shortened(input, 60)}" may be a message, and no tree.`));
  // Indented lines in a log are a tree, though alone they might be a list that was wrapped.
  const isDrawn =
    /^[ \t]+\S/m.test(input) && input.includes('\n') && (work.settings[FORMAT_SETTING] ?? 'auto') === 'auto';
  const piece = { ...(isDrawn && work.type !== registry.general ? withFormat(work, 'tree') : work), input };
  const checked = await checkInput(registry, piece, []).catch(asValue);
  return checked instanceof InputError ? bare(cannotTell(`It cannot be read. ${checked.message}.`)) : checked;
}

/** A list may have a key or a level to a line. Any other lines may as well be a list each. */
function mayBeSeveral(text: string): boolean {
  const widths = (/[[({]/.test(text) ? [] : text.split('\n')).flatMap((line) => line.match(/[^\s,;]+/g)?.length ?? []);
  const areLevels = widths.every((width, at) => width === 2 ** at || (at === widths.length - 1 && width < 2 ** at));
  return widths.length > 1 && !areLevels && widths.some((width) => width > 1);
}

function bare(verdict: Verdict<Finding>): CheckedInput {
  return { verdict, findings: [], gaps: [] };
}

function withFormat(work: Work, from: string): Work {
  return { ...work, settings: { ...work.settings, [FORMAT_SETTING]: from } };
}

function asValue(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}
