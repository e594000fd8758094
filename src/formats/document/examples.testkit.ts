import { type Examples, jsonRecords } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [],
  large: jsonRecords,
};
