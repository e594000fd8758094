import { afterEach, expect, test, vi } from 'vitest';
import { pngOf } from './png.ts';

afterEach(() => vi.unstubAllGlobals());

const IOS_PIXELS = 4096 * 4096;

/** A canvas that fails in one way above the limit of iOS. Its "PNG" holds its size. */
function stubCanvas(failure) {
  vi.stubGlobal(
    'Image',
    class {
      async decode() {}
    },
  );
  vi.stubGlobal('OffscreenCanvas', function Canvas(width, height) {
    const fails = (way) => way === failure && width * height > IOS_PIXELS;
    if (fails('throws')) throw new RangeError('Out of memory');
    const context = { drawImage() {}, getImageData: () => ({ data: Array(4).fill(fails('stays blank') ? 0 : 255) }) };
    return {
      getContext: () => (fails('has no context') ? null : context),
      async convertToBlob() {
        if (fails('cannot encode')) throw new Error('EncodingError');
        return new Blob([`${width} × ${height}`]);
      },
    };
  });
}

const sizeOfPng = async (width, height) => (await pngOf('<svg/>', { width, height })).text();

test('a canvas that holds it gives three pixels for one', async () => {
  stubCanvas('never');
  expect(await sizeOfPng(2500, 1000)).toBe('7500 × 3000');
});

test.each(['throws', 'has no context', 'stays blank', 'cannot encode'])(
  'a canvas that %s is tried smaller, down to the size of the SVG',
  async (failure) => {
    stubCanvas(failure);
    expect(await sizeOfPng(2500, 1000)).toBe('5303 × 2121');
    expect(await sizeOfPng(4096, 4096)).toBe('4096 × 4096');
    await expect(sizeOfPng(5000, 4000)).rejects.toThrow(/5,000 × 4,000 pixels.*this browser.*SVG/);
  },
);

test('a tree past the limit of every browser is refused with that limit', async () => {
  await expect(sizeOfPng(20_000, 100)).rejects.toThrow('16,384 a side');
});
