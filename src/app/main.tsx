import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { asActivity } from '../engine/activity.ts';
import { OPEN_FIELD } from '../engine/opened.ts';
import { installStyles } from '../view/styles.ts';
import { keepAddress, openAddress } from './browser/address.ts';
import { signalIdleness } from './browser/idleness.ts';
import { listenToPageEvents } from './browser/page-events.ts';
import { PLUGINS, page } from './browser/use-page.ts';
import { App } from './components/App.tsx';
import './styles/controls.css';
import './styles/page.css';
import './styles/header.css';
import './styles/input.css';
import './styles/side.css';
import './styles/small-screens.css';
import './styles/phone.css';

/** It is present on a page that `espalier open` serves. */
const secret = new URLSearchParams(location.search).get(OPEN_FIELD);

async function start(): Promise<void> {
  await page.autosave?.start();
  keepAddress();
  listenToPageEvents();
  const opened = secret ? import('./browser/opened.ts').then(({ showOpened }) => showOpened(secret)) : openAddress();

  const container = document.getElementById('root') as HTMLElement;
  installStyles(container);
  createRoot(container).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  await opened;
}

// In a sandboxed frame, index.html starts sandboxed.ts instead.
if (origin !== 'null') {
  const started = asActivity(start());
  signalIdleness();
  // Caching for offline use waits for the first tree. Where it is not allowed, the page works online.
  // A page with the command's input or plug-ins is of no use once the command has ended.
  if (import.meta.env.PROD && !secret && !PLUGINS)
    void started.then(() => navigator.serviceWorker?.register('./service-worker.js')).catch(() => undefined);
}
