import { useLayoutEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { TreePlayer } from './TreePlayer.tsx';
import { TreeViewer } from './TreeViewer.tsx';

vi.mock('react', async (original) => ({ ...(await original()), useLayoutEffect: vi.fn() }));

test('on a server no component asks for a layout effect, of which React 18 warns', () => {
  const html = renderToString(
    <>
      <TreeViewer tree="a" wrapper={{ children: () => [], label: String }} />
      <TreePlayer type="avl" input="1 2" />
    </>,
  );
  expect(html).toMatch(/role="tree".*espalier-player/);
  expect(useLayoutEffect).not.toHaveBeenCalled();
});
