interface Score {
  readonly right: number;
  readonly wrong: number;
  /** The latest try was wrong. */
  readonly isMissed: boolean;
}

/** It counts first tries, by the name of their topic. */
type Tally = Readonly<Record<string, Score>>;

/** The tally of each tree type, by its ID. */
export type Tallies = Readonly<Record<string, Tally>>;

export function summed(earlier: Tallies, later: Tallies): Tallies {
  const sum = { ...earlier };
  for (const [type, tally] of Object.entries(later)) {
    for (const [topic, score] of Object.entries(tally)) {
      const { right = 0, wrong = 0 } = sum[type]?.[topic] ?? {};
      sum[type] = { ...sum[type], [topic]: { ...score, right: right + score.right, wrong: wrong + score.wrong } };
    }
  }
  return sum;
}

export function tallied(tally: Tally, topic: string, isRight: boolean): Tally {
  const { right = 0, wrong = 0 } = tally[topic] ?? {};
  return { ...tally, [topic]: { right: right + Number(isRight), wrong: wrong + Number(!isRight), isMissed: !isRight } };
}

/** Picks a topic that was missed, else the one least often got right. Of equals it takes the first after `last`. */
export function nextTopic(names: readonly string[], tally: Tally, last: number): number {
  const urgency = (at: number): number => (tally[names[at]]?.isMissed ? 1 : -(tally[names[at]]?.right ?? 0));
  const following = names.map((_, step) => (last + 1 + step) % names.length);
  return following.reduce((best, at) => (urgency(at) > urgency(best) ? at : best));
}
