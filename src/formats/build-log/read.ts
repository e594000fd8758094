import type { Parsed } from '../../protocol/format.ts';
import { treesInLog } from '../shared/log-trees.ts';
import { LOG_PREFIX } from './patterns.ts';

const BUILD_BRANCH = /^(?:\[\w+\] )?[|│ ]*(?:[+\\]-(?:--)?|[├└]─+) (?=\S)/;

/** The dependencies that Maven and Gradle print. */
export function readBuildLog(text: string): Parsed {
  return treesInLog(text, BUILD_BRANCH, LOG_PREFIX);
}
