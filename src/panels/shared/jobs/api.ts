import type { Progress } from '../../../engine/worker/protocol.ts';
import { answerReverse, recursionTree } from '../../reverse/answer.ts';
import { answerSets, setsTree } from '../../sets/answer.ts';
import { raceSets } from '../../sets/race.ts';
import { answerSort } from '../../sort/answer.ts';
import { answerStacks, pairsTree, stacksTree } from '../../stacks/answer.ts';
import { raceStacks } from '../../stacks/race.ts';
import { answerTables, tablesTree } from '../../tables/answer.ts';

/** All that the panels compute. Each function takes the text of some fields and returns plain data. */
export function createApi(report: (progress: Progress) => void) {
  return {
    answerSets,
    answerStacks,
    answerSort,
    answerReverse,
    answerTables,
    setsTree,
    stacksTree,
    pairsTree,
    recursionTree,
    tablesTree,
    raceSets: (sizes: Readonly<Record<string, string>>) => raceSets(sizes, report),
    raceStacks: (sizes: Readonly<Record<string, string>>) => raceStacks(sizes, report),
  };
}

export type PanelApi = ReturnType<typeof createApi>;
