import { type Examples, jsonRecords } from '../shared/examples.testkit.ts';

export const examples: Examples = {
  detected: [],
  large: jsonRecords,
};
