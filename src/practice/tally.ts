interface Score {
  readonly right: number;
  readonly wrong: number;
  /** The latest try was wrong. */
  readonly isMissed: boolean;
}

/** First tries, by the name of their topic. */
export type Tally = Readonly<Record<string, Score>>;

export function tallied(tally: Tally, topic: string, isRight: boolean): Tally {
  const { right = 0, wrong = 0 } = tally[topic] ?? {};
  return { ...tally, [topic]: { right: right + Number(isRight), wrong: wrong + Number(!isRight), isMissed: !isRight } };
}

/** One that was missed, else the one least often got right. Of equals, the first after the topic `last`. */
export function nextTopic(names: readonly string[], tally: Tally, last: number): number {
  const urgency = (at: number): number => (tally[names[at]]?.isMissed ? 1 : -(tally[names[at]]?.right ?? 0));
  const following = names.map((_, step) => (last + 1 + step) % names.length);
  return following.reduce((best, at) => (urgency(at) > urgency(best) ? at : best));
}
