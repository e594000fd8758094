// QuickJS does not tell its guest of a promise that was rejected with no one to hear it. So each reason is noted where a
// promise is rejected with it, and is struck off when it reaches a handler or a `catch` of the program's.

// biome-ignore lint/correctness/noUnusedVariables: The script that this text is put into calls it.
function watchRejections(noteRejected, noteHandled) {
  const Original = Promise;
  const { then } = Original.prototype;
  const guarded =
    (callback, before) =>
    (...values) => {
      before?.(values[0]);
      try {
        return callback(...values);
      } catch (error) {
        throw noteRejected(error);
      }
    };
  // The engine's own callbacks only pass a reason on to another promise.
  const isOwn = (callback) => typeof callback === 'function' && (callback.name || !/\[native code]/.test(callback));
  // biome-ignore lint/suspicious/noThenProperty: It is the method of promises that is replaced.
  Original.prototype.then = function (onValue, onError) {
    return then.call(
      this,
      isOwn(onValue) ? guarded(onValue) : onValue,
      isOwn(onError) ? guarded(onError, noteHandled) : onError,
    );
  };

  for (const name of ['all', 'allSettled', 'any', 'race']) {
    const combine = Original[name].bind(Original);
    Original[name] = (items) => {
      const promises = Array.from(items, (item) => Original.resolve(item));
      for (const promise of promises) then.call(promise, undefined, noteHandled);
      return then.call(combine(promises), undefined, Original.reject);
    };
  }
  const reject = Original.reject.bind(Original);
  Original.reject = (reason) => reject(noteRejected(reason));
  Original.resolve = Original.resolve.bind(Original);

  globalThis.Promise = new Proxy(Original, {
    construct(_, [executor], target) {
      let isSettled = false;
      const watched = (resolve, fail) => {
        const onError = (reason) => {
          fail(isSettled ? reason : noteRejected(reason));
          isSettled = true;
        };
        const onValue = (value) => {
          isSettled = true;
          resolve(value);
        };
        try {
          executor(onValue, onError);
        } catch (error) {
          onError(error);
        }
      };
      return Reflect.construct(Original, [watched], target);
    },
  });
}
