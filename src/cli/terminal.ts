// All that the command prints goes through this module. A stranger's key or file name could otherwise hide a line,
// retitle the terminal or fill its clipboard.

// biome-ignore lint/suspicious/noControlCharactersInRegex: These are what is taken out.
const NOISE = /\x1b\[[\d;]*m|\r(?=\n)/g;
const CONTROL = /[^\P{Cc}\t\n]/gu;

/** Colours are dropped. Any other control is spelled out as JSON would, so that the user sees that it is there. */
function harmless(text: string): string {
  return text.replace(NOISE, '').replace(CONTROL, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Writes to standard output. A file or a pipe takes it as data, unchanged. */
export function print(output: string | Uint8Array): void {
  process.stdout.write(process.stdout.isTTY && typeof output === 'string' ? harmless(output) : output);
}

/** Notices go to standard error, so that standard output holds only the result. They are cleaned for a log too. */
export function tell(notice: string): void {
  process.stderr.write(`${harmless(notice)}\n`);
}
