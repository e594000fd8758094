/** The build keeps each module a file, so this one is in `lib/markdown`. */
const HERE = import.meta.url;

/** The address of an entry of the built package. */
export function inLibrary(file: string): string {
  return new URL(`../${file}`, HERE).href;
}
