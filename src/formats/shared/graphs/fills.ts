import type { NodeColor } from '../../../core/trees/plain.ts';

/** Each is dark enough for white text. */
export const FILLS: Readonly<Record<NodeColor, string>> = { red: '#c62828', black: '#212121', green: '#2e7d32' };
