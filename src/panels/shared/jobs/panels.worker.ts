import type { Progress } from '../../../engine/worker/protocol.ts';
import { serve } from '../../../engine/worker/serve.ts';
import type { PanelWorker } from './question.ts';

type Jobs = Record<string, (fields: unknown, report: (progress: Progress) => void) => unknown>;

// The jobs are found by their place, so that the registry is the only list of panels.
const JOBS = import.meta.glob<Jobs>('../../*/jobs.ts', { eager: true });

serve<PanelWorker>((report) => ({
  answer: ({ panel, job, fields }) => JOBS[`../../${panel}/jobs.ts`][job](fields, report),
}));
