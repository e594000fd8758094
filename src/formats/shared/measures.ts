import { InputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { withCommas } from '../../core/text.ts';
import type { Measure } from '../../protocol/format.ts';

/** This leaves room for what makes no node, such as a header or a summary. */
const SPARE = 1_000;
const QUOTED = `"[^"\\n]*"|'[^'\\n]*'`;

export function checkMeasure(text: string, measure: Measure | undefined): void {
  if (text.length <= LIMITS.nodes || !measure?.exceeds(text, LIMITS.nodes + SPARE)) return;
  throw new InputError(
    `The text is too large: the limit is ${withCommas(LIMITS.nodes)} nodes, and as many ${measure.unit}`,
  );
}

/** Counts the matches of `counted` that are not within one of `skipped`. */
function matches(unit: string, counted: string, skipped: string = '(?!)'): Measure {
  return {
    unit,
    exceeds(text, most) {
      const pattern = new RegExp(`${skipped}|(${counted})`, 'gm');
      let count = 0;
      for (let found = pattern.exec(text); found && count <= most; found = pattern.exec(text)) if (found[1]) count += 1;
      return count > most;
    },
  };
}

/**
 * Counts the different stretches between `stops`, by their FNV-1a hashes. A sign of `joints` ends a stretch that also goes
 * on, as a folder's name does in a path. What stands before a space or a colon is then a column beside the path.
 */
function different(unit: string, stops: string, joints: string = ''): Measure {
  const roles = new Uint8Array(128);
  for (const sign of stops + joints) roles[sign.charCodeAt(0)] = joints.includes(sign) ? 1 : 2;
  return {
    unit,
    exceeds(text, most) {
      const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * most + 4)));
      const mask = table.length - 1;
      let count = 0;
      for (let at = 0, hash = 0; at <= text.length && count <= most; at++) {
        const code = at < text.length ? text.charCodeAt(at) : 10;
        const role = code < 128 ? roles[code] : 0;
        if (role > 0 && hash !== 0) {
          let slot = (hash ^ (hash >>> 15)) & mask;
          while (table[slot] !== 0 && table[slot] !== hash) slot = (slot + 1) & mask;
          if (table[slot] === 0) count += 1;
          table[slot] = hash;
        }
        if (role === 2 || (joints && (code <= 32 || code === 58))) hash = 0;
        else if (code !== 32) hash = Math.imul(hash ^ code, 0x01000193);
      }
      return count > most;
    },
  };
}

function either(unit: string, ...measures: Measure[]): Measure {
  return { unit, exceeds: (text, most) => measures.some((measure) => measure.exceeds(text, most)) };
}

export const LINES: Measure = matches('lines', String.raw`\S.*`);
export const NUMBERED_LINES: Measure = matches('words', String.raw`^\d+\s`);
export const BRANCHES: Measure = matches('branches', String.raw`^.*?(?:->|[+\\:]-)`);
export const ITEMS: Measure = matches('items that are not null', String.raw`,(?= ?[\d"'-]| ?[a-mo-zA-MO-Z])`, QUOTED);
export const BRACKETS: Measure = matches('pairs of brackets', String.raw`\(`, QUOTED);
export const OBJECTS: Measure = matches('objects', String.raw`\{`, QUOTED);
export const CLADES: Measure = matches('clades', '[,(]', String.raw`'[^'\n]*'|\[[^[\]]*\]`);
export const ARROWS: Measure = matches('edges', '[-=]>|--(?!.{0,80}>)', String.raw`"[^"\n]*"|\[[^[\]\n]*\]`);
export const EDGES: Measure = either('edges', LINES, matches('', '[[(]', QUOTED));
export const NAMES: Measure = different('different names', '\n\t,:;()[]{}"\'');
export const WORDS: Measure = either('brackets or different words', BRACKETS, different('', '\n\t ,;()[]{}"\''));
export const PATHS: Measure = different('paths', '\n', '/\\');
export const STACKS: Measure = either('lines or frames', LINES, different('', '\n', ';'));
export const CODE: Measure = matches(
  'words, calls and statements',
  String.raw`[\w$]+|[(;]`,
  `${QUOTED}|\\x60[^\\x60]*\\x60|//.*|/\\*[^*]*`,
);
export const MEMBERS: Measure = either('objects or different names', OBJECTS, NAMES);
