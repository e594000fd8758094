import { transferHandlers } from 'comlink';
import type { Subject } from '../../engine/engine.ts';

/** A subject whose input is absent has the one that was sent last. */
type Sent = Omit<Subject, 'work'> & { readonly work: Omit<Subject['work'], 'input'> & { readonly input?: string } };

/** Each question names its whole subject, but megabytes of input need to cross only once. Both sides call this as a worker starts. */
export function sendInputOnce(): void {
  let known = '';
  transferHandlers.set('subject', {
    canHandle: (value): value is Subject =>
      typeof value === 'object' && value !== null && 'work' in value && 'display' in value,
    serialize(subject: Subject): [Sent, []] {
      const { input, ...work } = subject.work;
      const sent = input === known ? { ...subject, work } : subject;
      known = input;
      return [sent, []];
    },
    deserialize(sent: Sent): Subject {
      known = sent.work.input ?? known;
      return { ...sent, work: { ...sent.work, input: known } };
    },
  });
}
