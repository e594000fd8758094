/** Calls `compute` again only when an argument is another one than last time. */
export function lastResultOf<Given extends unknown[], Result>(
  compute: (...given: Given) => Result,
): (...given: Given) => Result {
  let last: { readonly given: Given; readonly result: Result } | undefined;
  return (...given) => {
    if (!last?.given.every((each, at) => Object.is(each, given[at]))) last = { given, result: compute(...given) };
    return last.result;
  };
}
