import { type ReactNode, useEffect } from 'react';
import { IconButton } from '../../react/Icon.tsx';
import { page } from '../browser/use-page.ts';
import { presented } from '../state/transitions/arranging.ts';
import { OperationBox } from './OperationBox.tsx';
import '../styles/present.css';

function leave(): void {
  page.apply(presented, false);
  if (document.fullscreenElement) void document.exitFullscreen();
}

/** All that is left of the page's controls while it presents. */
export function PresenterBar(): ReactNode {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', ({ key }) => key === 'Escape' && leave(), listening);
    // In full screen, the browser keeps Escape to itself.
    document.addEventListener('fullscreenchange', () => document.fullscreenElement || leave(), listening);
    return () => listening.abort();
  }, []);
  return (
    <div className="presenter-bar">
      <OperationBox />
      <IconButton icon="close" label="Stop presenting" onClick={leave} />
    </div>
  );
}
