import { transferHandlers } from 'comlink';
import type { Subject } from '../../engine/drawing-engine.ts';
import type { Engine } from '../../engine/engine.ts';

type Decoded = Awaited<ReturnType<Engine['decode']>>;

/** A subject whose input is absent has the one that was sent last. */
type Sent = Omit<Subject, 'work'> & { readonly work: Omit<Subject['work'], 'input'> & { readonly input?: string } };

/** Each question names its whole subject, but megabytes of input need to cross only once. Both sides call this as a worker starts. */
export function sendInputOnce(): void {
  let known = '';
  const note = (decoded: Decoded): Decoded => {
    known = decoded.text;
    return decoded;
  };
  // The text of a file comes from the worker, and need not go back.
  transferHandlers.set('decoded', {
    canHandle: (value): value is Decoded => typeof value === 'object' && value !== null && 'isOfFile' in value,
    serialize: (decoded: Decoded) => [note(decoded), []],
    deserialize: note,
  });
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
