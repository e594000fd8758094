import { afterEach, expect, test, vi } from 'vitest';
import { InputError } from '../../core/errors.ts';
import { copyImage, copyText } from './clipboard.ts';

afterEach(() => vi.unstubAllGlobals());

function browser({ isSecure = true, hasItems = true, allows = true, copiesSelection = true } = {}) {
  const seen = { writes: 0, copied: undefined, fields: new Set(), isRefocused: false };
  async function write([{ parts }]) {
    seen.writes += 1;
    if (!allows) throw new Error('Write permission denied');
    const [[type, content]] = Object.entries(parts);
    const blob = await content.catch(() => Promise.reject(new Error('NotAllowedError')));
    seen.copied = `${type} ${await blob.text()}`;
  }
  class Item {
    constructor(parts) {
      Object.assign(this, { parts });
    }
  }
  let selected: string;
  vi.stubGlobal('navigator', { clipboard: isSecure ? { write } : undefined });
  vi.stubGlobal('ClipboardItem', isSecure && hasItems ? Item : undefined);
  vi.stubGlobal('document', {
    activeElement: { focus: () => Object.assign(seen, { isRefocused: true }) },
    body: { append: (field) => seen.fields.add(field) },
    createElement: () => ({
      style: {},
      select() {
        selected = this.value;
      },
      remove() {
        seen.fields.delete(this);
      },
    }),
    execCommand() {
      if (copiesSelection) seen.copied = `selection ${selected}`;
      return copiesSelection;
    },
  });
  return seen;
}

test.each([
  ['text/plain', () => copyText(Promise.resolve('tree'))],
  ['image/png', () => copyImage(Promise.resolve(new Blob(['tree'])))],
])('the write of %s starts within the click, before its content is ready', async (type, copy) => {
  const seen = browser();
  const done = copy();
  expect(seen.writes).toBe(1);
  await done;
  expect(seen.copied).toBe(`${type} tree`);
});

const WITHOUT_CLIPBOARD = [
  [{ isSecure: false }, 'HTTPS'],
  [{ hasItems: false }, 'too old'],
  [{ allows: false }, 'permission denied'],
];

test.each([[{}], ...WITHOUT_CLIPBOARD])('content that fails gives its own error: %o', async (kind) => {
  const seen = browser(kind);
  const error = new InputError('Too large');
  await expect(copyText(Promise.reject(error))).rejects.toBe(error);
  await expect(copyImage(Promise.reject(error))).rejects.toBe(error);
  expect(seen.copied).toBeUndefined();
});

test.each(WITHOUT_CLIPBOARD)('text falls back to a selection, and leaves no trace: %o', async (kind) => {
  const seen = browser(kind);
  await copyText(Promise.resolve('tree'));
  expect(seen).toMatchObject({ copied: 'selection tree', fields: new Set(), isRefocused: true });
});

test.each(WITHOUT_CLIPBOARD)('what cannot be copied says why, and to download it: %o', async (kind, why) => {
  browser({ ...kind, copiesSelection: false });
  const error = { name: 'InputError', message: expect.stringMatching(`${why}.*Download it`) };
  await expect(copyText(Promise.resolve('tree'))).rejects.toMatchObject(error);
  await expect(copyImage(Promise.resolve(new Blob()))).rejects.toMatchObject(error);
});
