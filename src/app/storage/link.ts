import { InputError, messageOf } from '../../core/errors.ts';
import { checkInputSize, LIMITS } from '../../core/limits.ts';
import { type Embedding, readFields, writeFields } from '../../engine/link-fields.ts';
import { checkVersion, damaged, FORMAT_VERSION, type Shared, upToDate } from './format.ts';

const WHAT = 'This link';
/** A link that names no type means this one, whichever types the page has. */
const DEFAULT_TYPE = 'bst';
const LONGEST_READABLE = 600;
/** Text longer than this would not pack into a link, so it is not tried. */
const LONGEST_PACKABLE = 30 * LIMITS.linkLength;

export interface Link extends Shared {
  /** It names only a type, which then opens with the user's own work. */
  readonly onlyType: boolean;
  /** It poses a question. */
  readonly practice?: string;
  readonly topic?: string;
}

/** The part of an address after `#`; `undefined` if the work is too large for one. */
export async function writeLink({ work, display }: Shared): Promise<string | undefined> {
  if (!(await mayFit(work.input))) return undefined;
  const fields = writeFields(work, display);
  // These need no escape in a fragment. The version comes last, so that a link never ends in punctuation.
  const readable = String(fields).replace(/%(2[89CF]|3[ABD])/g, decodeURIComponent);
  const body = readable.length <= LONGEST_READABLE ? readable : `z=${await packed(readable)}`;
  return body.length > LIMITS.linkLength ? undefined : `${body}&v=${FORMAT_VERSION}`;
}

let lastTried = { input: '', fits: Promise.resolve(true) };

/** Remembered, so that an input that can never fit is not packed again at each step. */
function mayFit(input: string): Promise<boolean> | boolean {
  if (input.length <= LIMITS.linkLength || input.length > LONGEST_PACKABLE) return input.length <= LIMITS.linkLength;
  if (input !== lastTried.input)
    lastTried = { input, fits: packed(input).then(({ length }) => length <= LIMITS.linkLength) };
  return lastTried.fits;
}

/** `undefined` for an address that holds no work. */
export async function readLink(fragment: string): Promise<Link | undefined> {
  const outer = new URLSearchParams(fragment.replace(/^#/, ''));
  if (!['v', 'z', 'type', 'input', 'practice'].some((name) => outer.has(name))) return undefined;
  // A hand-written link has no version, and means the first.
  checkVersion(WHAT, Number(outer.get('v') ?? 1));
  const zipped = outer.get('z');
  const fields = zipped === null ? outer : new URLSearchParams(await unpacked(zipped));
  const { work, display } = undamaged(fields);
  return {
    work: upToDate({ ...work, type: work.type ?? DEFAULT_TYPE }),
    display,
    practice: outer.get('practice') ?? undefined,
    topic: outer.get('topic') ?? undefined,
    onlyType: [...fields.keys()].every((name) => ['v', 'type', 'embed', 'present'].includes(name)),
  };
}

function undamaged(fields: URLSearchParams): Embedding {
  try {
    return readFields(fields);
  } catch (error) {
    throw damaged(WHAT, messageOf(error));
  }
}

/** zlib, whose checksum shows a link that was cut short, in URL-safe base64. */
async function packed(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpacked(zipped: string): Promise<string> {
  try {
    const bytes = Uint8Array.from(atob(zipped.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
    const reader = inPieces(bytes).pipeThrough(new DecompressionStream('deflate')).getReader();
    const decoder = new TextDecoder();
    let text = '';
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      text += decoder.decode(chunk.value, { stream: true });
      checkInputSize(text.length);
    }
    return text;
  } catch (error) {
    throw error instanceof InputError ? error : damaged(WHAT, 'it may have been cut short when it was copied');
  }
}

/** A browser unpacks each piece whole, so small pieces let the limit stop it in time. */
function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(bytes.subarray(at, at + 1024));
      at += 1024;
    },
  });
}
