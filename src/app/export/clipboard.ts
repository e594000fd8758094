import { InputError, messageOf } from '../../core/errors.ts';

/**
 * Call it inside the click, before any `await`: Safari refuses a write that starts later.
 * Rejects with the error of `text`, or with an `InputError` if the browser will not copy.
 */
export async function copyText(text: Promise<string>): Promise<void> {
  const blob = text.then((value) => new Blob([value], { type: 'text/plain' }));
  const refusal = await write('text/plain', blob);
  if (refusal !== undefined && !copySelected(await text)) throw cannotCopy('The text', refusal);
}

/** As `copyText`. An image has no older way to fall back on. */
export async function copyImage(png: Promise<Blob>): Promise<void> {
  const refusal = await write('image/png', png);
  if (refusal !== undefined) throw cannotCopy('The image', refusal);
}

function cannotCopy(what: string, why: string): InputError {
  return new InputError(`${what} could not be copied: ${why}. Download it instead.`);
}

/** Gives the reason if the browser did not write. */
async function write(type: string, content: Promise<Blob>): Promise<string | undefined> {
  // The content is awaited too, since a browser puts an error of its own in place of the content's.
  const [refusal] = await Promise.all([offer(type, content), content]);
  return refusal;
}

async function offer(type: string, content: Promise<Blob>): Promise<string | undefined> {
  if (!navigator.clipboard) return 'browsers give the clipboard only to pages served over HTTPS';
  if (typeof ClipboardItem === 'undefined') return 'this browser is too old for that';
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: content })]);
    return undefined;
  } catch (error) {
    return `the browser refused (${messageOf(error)})`;
  }
}

/** Copies as the user would, from a selection. That needs neither HTTPS nor an embedding page's permission. */
function copySelected(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  Object.assign(field.style, { position: 'fixed', top: '0', opacity: '0' });
  document.body.append(field);
  try {
    field.select();
    return document.execCommand('copy');
  } finally {
    field.remove();
    focused?.focus({ preventScroll: true });
  }
}
