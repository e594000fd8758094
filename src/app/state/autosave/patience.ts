/** A browser's database may never answer. The page waits so many milliseconds for it, and then goes on. */
const PATIENCE = 5_000;

/** Resolves with `undefined` if the storage fails or takes too long. */
export function ifAnswered<Answer>(asked: Promise<Answer>): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), PATIENCE);
    void asked.then(resolve, () => resolve(undefined)).then(() => clearTimeout(timer));
  });
}
