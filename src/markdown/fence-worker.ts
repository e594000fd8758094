import { runAsWorker } from 'synckit';
import { renderFence } from './fence.ts';

runAsWorker(renderFence);
