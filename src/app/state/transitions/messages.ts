import { type Boxes, boxesOf, isInBoxes, type Message, type PageState, type Problem } from '../model.ts';

export function dismissed(state: PageState, ...topics: string[]): PageState {
  const messages = state.messages.filter(({ topic }) => !topics.includes(topic));
  return messages.length === state.messages.length ? state : { ...state, messages };
}

export function said(state: PageState, message: Message): PageState {
  return { ...state, messages: [...dismissed(state, message.topic).messages, message] };
}

/** A message about the work that the boxes now hold. */
export function saidOfWork(state: PageState, message: Message): PageState {
  return said(state, { about: boxesOf(state), ...message });
}

export function failed(state: PageState, problem: Problem, about: Boxes = boxesOf(state)): PageState {
  return isInBoxes(state, about) ? { ...state, problem: { ...problem, about }, playing: false } : state;
}

export function problemDismissed(state: PageState): PageState {
  return { ...state, problem: undefined };
}
