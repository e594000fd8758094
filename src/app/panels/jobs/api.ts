import type { Progress } from '../../workers/protocol.ts';
import { raceSets } from '../logic/race/set-race.ts';
import { raceStacks } from '../logic/race/stack-race.ts';
import { answerReverse, recursionTree } from '../logic/reverse/answer.ts';
import { answerSets, setsTree } from '../logic/sets/answer.ts';
import { answerSort } from '../logic/sort/answer.ts';
import { answerStacks, pairsTree, stacksTree } from '../logic/stacks/answer.ts';
import { answerTables, tablesTree } from '../logic/tables/answer.ts';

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
