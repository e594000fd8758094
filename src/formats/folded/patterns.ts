export const SAMPLE_COUNT = / (\d+(?:\.\d+)?)$/;
