import type { Message, PageState, Problem } from '../model.ts';

export function dismissed(state: PageState, ...topics: string[]): PageState {
  const messages = state.messages.filter(({ topic }) => !topics.includes(topic));
  return messages.length === state.messages.length ? state : { ...state, messages };
}

export function said(state: PageState, message: Message): PageState {
  return { ...state, messages: [...dismissed(state, message.topic).messages, message] };
}

export function failed(state: PageState, problem: Problem): PageState {
  return { ...state, problem, playing: false };
}

export function problemDismissed(state: PageState): PageState {
  return { ...state, problem: undefined };
}
