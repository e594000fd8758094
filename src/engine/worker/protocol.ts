import { type TransferHandler, transferHandlers } from 'comlink';
import { InputError, messageOf, type Offer, type Place } from '../../core/errors.ts';

export interface Progress {
  readonly doing: string;
  /** From 0 to 1, where it is known. */
  readonly share?: number;
}

/** What every worker exposes. */
export interface Served<Api> {
  readonly api: Api;
  /** Resolves, with true, once the worker holds the lock `lifeline`, which it keeps until it dies. */
  connect(lifeline: string, onProgress: (progress: Progress) => void): Promise<boolean>;
}

interface SentError {
  readonly message: string;
  readonly isInputError: boolean;
  readonly place?: Place;
  readonly remedy?: Offer;
}

/** Comlink keeps only an error's message; the page also wants its kind and its place. Both sides call this. */
export function keepInputErrors(): void {
  const { canHandle } = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, unknown>;
  const handler: TransferHandler<{ value: unknown }, SentError> = {
    canHandle,
    serialize({ value }) {
      const isInputError = value instanceof InputError;
      return [
        { message: messageOf(value), isInputError, ...(isInputError && { place: value.place, remedy: value.remedy }) },
        [],
      ];
    },
    deserialize({ message, isInputError, place, remedy }) {
      throw isInputError ? new InputError(message, place, remedy) : new Error(message);
    },
  };
  transferHandlers.set('throw', handler);
}
