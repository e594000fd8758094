import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { installStyles } from '../viewer/styles.ts';
import { App } from './components/App.tsx';
import { listenToPageEvents } from './page-events.ts';
import { isEmbedded, keepAddress, openAddress } from './state/address.ts';
import { keepPlaying } from './state/playback.ts';
import { usePage } from './state/store.ts';
import { keepSaving, restore } from './storage/autosave.ts';
import './styles/controls.css';
import './styles/page.css';
import './styles/input.css';
import './styles/side.css';
import './styles/timeline.css';
import './styles/small-screens.css';

async function start(): Promise<void> {
  const embedded = isEmbedded();
  usePage.setState({ embedded });
  // An embedded page belongs to the notes round it, and leaves the user's own work alone.
  if (!embedded) {
    await restore();
    keepSaving();
  }
  keepPlaying();
  keepAddress();
  listenToPageEvents();
  const opened = openAddress();

  const container = document.getElementById('root') as HTMLElement;
  installStyles(container);
  createRoot(container).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );

  // Caching for offline use waits for the first tree. Where it is not allowed, the page works online.
  await opened;
  if (import.meta.env.PROD) await navigator.serviceWorker?.register('./service-worker.js').catch(() => undefined);
}

void start();
