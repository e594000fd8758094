/** The few things that the tour needs of a browser. Clicks and keys are real input, not events made by a script. */
export interface Driver {
  open(url: string): Promise<void>;
  back(): Promise<void>;
  reload(): Promise<void>;
  /** Gives the value of an expression in the page, once any promise has settled. */
  evaluate<Result>(expression: string): Promise<Result>;
  clickAt(x: number, y: number): Promise<void>;
  /** Holds the keys down in turn, and then lets them go. */
  press(...keys: Key[]): Promise<void>;
  type(text: string): Promise<void>;
  /** Gives a file to the input that an expression finds. */
  chooseFile(expression: string, path: string): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

type Key = 'Enter' | 'Tab' | 'Control' | 'Home' | 'ArrowDown' | 'a';

export const VIEWPORT = { width: 1280, height: 720 } as const;
