import { InputError } from '../core/errors.ts';
import { checkInputSize } from '../core/limits.ts';
import { errorAt } from '../core/places.ts';

interface Decoded {
  text: string;
  notice?: string;
}

/** How much of a file is looked at to tell its kind. */
const SAMPLE = 4096;
const [LINE_FEED, RETURN] = [10, 13];

const BYTE_ORDER_MARKS = [
  ['\xff\xfe\0\0', 'utf-32'],
  ['\0\0\xfe\xff', 'utf-32'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

const BINARY_KINDS = [
  ['PK\x03\x04', 'a ZIP archive, and no Excel workbook. Save it as CSV or plain text'],
  ['\xd0\xcf\x11\xe0', 'an Excel or Word file. Save it as CSV or plain text'],
  ['%PDF-', 'a PDF, not text'],
  ['\x1f\x8b', 'compressed. Unpack it first'],
] as const;

/** An XML declaration, or Python's coding comment. */
const DECLARED_ENCODING = /^(?:<\?xml[^>]*encoding=["']|(?:#.*\r?\n)?#.*coding[:=] *)([\w-]+)/;

/** A mark at each seam of joined files, a terminal's colour codes, and the Ctrl-Z with which DOS ends a file. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is removed
const NOISE = /\ufeff|\x1b\[[\d;]*m|\x1a$/g;

/** The one place where a file becomes text. A workbook becomes CSV. */
export async function decodeFile(bytes: Uint8Array): Promise<Decoded> {
  const isZip = String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';
  return (isZip && (await (await import('./shared/tables/workbook.ts')).workbookText(bytes))) || decodeBytes(bytes);
}

/** A file of text. Lines end in `\n`. */
export function decodeBytes(bytes: Uint8Array): Decoded {
  checkInputSize(bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, SAMPLE));
  const kind = BINARY_KINDS.find(([signature]) => head.startsWith(signature));
  if (kind) throw new InputError(`This file is ${kind[1]}`);

  const decoded = decodeText(bytes, head);
  const quiet = decoded.text.replace(NOISE, '');
  // A text that was converted twice has two returns before each line feed, which is still one line end.
  const text = quiet.includes('\r\r')
    ? quiet.replace(/\r+\n|\r+/g, (end) => (end.endsWith('\n') ? '\n' : '\n'.repeat(end.length)))
    : quiet.replace(/\r\n?/g, '\n');
  checkIsText(text);
  return { ...decoded, text };
}

function decodeText(bytes: Uint8Array, head: string): Decoded {
  const wide = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark))?.[1] ?? unmarkedUtf16(head);
  if (wide === 'utf-32') throw new InputError('This file is in UTF-32, which is not read. Save it as UTF-8');
  const unicode = wide ? decodeStrictly(bytes, wide) : decodeStrictly(withBareLineFeeds(bytes), 'utf-8');
  if (unicode !== undefined) return { text: unicode };

  const declared = DECLARED_ENCODING.exec(head)?.[1];
  const text = declared && !/^utf/i.test(declared) ? decodeStrictly(bytes, declared) : undefined;
  if (text !== undefined) return { text };

  // A few stray bytes among good characters are damage, not another encoding.
  const damaged = new TextDecoder(wide ?? 'utf-8').decode(bytes);
  const wider = damaged.slice(0, 100 * SAMPLE).replace(/\p{ASCII}+/gu, '');
  if (wide || head.startsWith('\xef\xbb\xbf') || wider.replaceAll('\ufffd', '').length * 3 > wider.length * 2) {
    return { text: damaged, notice: 'The file has damaged characters, which are shown as \ufffd.' };
  }
  return {
    text: decodeStrictly(bytes, 'windows-1252') ?? '',
    notice: 'The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.',
  };
}

/** In a million lines, this takes an eighth of the time that a replacement in the text would. */
function withBareLineFeeds(bytes: Uint8Array): Uint8Array {
  if (!bytes.subarray(0, SAMPLE).includes(RETURN)) return bytes;
  const kept = new Uint8Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    // A run of returns is left for the text's own rule.
    const isDropped = bytes[at] === RETURN && bytes[at + 1] === LINE_FEED && bytes[at - 1] !== RETURN;
    if (!isDropped) kept[count++] = bytes[at];
  }
  return kept.subarray(0, count);
}

/** `undefined` if the encoding is unknown or the bytes break its rules. */
function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1, which has no euro sign or curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** In UTF-16, spaces, digits and line ends have a zero byte, always on the same side. */
function unmarkedUtf16(head: string): string | undefined {
  const zeros = [0, 0];
  for (let at = head.indexOf('\0'); at >= 0; at = head.indexOf('\0', at + 1)) zeros[at % 2] += 1;
  const [even, odd] = zeros;
  if (head.length % 2 === 1 || Math.max(even, odd) * 40 < head.length) return undefined;
  // Among plain letters, a stray zero or two are damage: as UTF-16, each letter would have one.
  const isPlain =
    !/[^\0\t\n\r -~]/.test(head) ||
    (even + odd === 1 &&
      decodeStrictly(
        Uint8Array.from(head, (byte) => byte.charCodeAt(0)),
        'utf-8',
      ) !== undefined &&
      !/[^\P{Cc}\s\0\x80-\x9f]/u.test(head));
  if (isPlain && 4 * (even + odd) < head.length) return undefined;
  if (odd > even * 3) return 'utf-16le';
  return even > odd * 3 ? 'utf-16be' : undefined;
}

function checkIsText(text: string): void {
  const sample = text.slice(0, SAMPLE);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > 2 + sample.length / 20) throw new InputError('This file is binary, not text');
  const nul = text.indexOf('\0');
  if (nul >= 0) throw errorAt('This file is binary or damaged: it holds a NUL character', text, nul);
}
