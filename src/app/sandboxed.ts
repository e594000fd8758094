import { messageOf } from '../core/errors.ts';
import { createTreePlayer } from '../view/tree-player.ts';
import { embeddedTypes } from '../wrappers/registry.ts';
import { readLink } from './storage/link.ts';

// In a frame with `sandbox="allow-scripts"` the page has no origin. It can then start no worker and store nothing, and
// an ordinary host refuses it its modules. So index.html loads this classic script, which shows the link in a player.

const root = document.getElementById('root') as HTMLElement;
root.replaceChildren();
Object.assign(root.style, { position: 'fixed', inset: '0', border: '0', borderRadius: '0' });
let player: ReturnType<typeof createTreePlayer> | undefined;

async function show(): Promise<void> {
  const link = await readLink(location.hash).catch(messageOf);
  player?.destroy();
  player = createTreePlayer(root, {
    registry: embeddedTypes(),
    embedding() {
      if (typeof link === 'object' && link.practice === undefined) return link;
      throw new Error(
        typeof link === 'string'
          ? link
          : 'This frame is sandboxed, so it can show only a link to a tree. For the whole page, add allow-same-origin to its sandbox.',
      );
    },
    inspectorLabel: 'Inspector',
  });
}

addEventListener('hashchange', show);
void show();
