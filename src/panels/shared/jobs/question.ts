// The panels compute in a worker. Each panel's `jobs.ts` exports the functions that run there: they take the text of
// some fields and return plain data. A component imports only their types, and asks for one with a `Question`.

/** A question is a call of one function in a panel's `jobs.ts`, as data that can be sent to the worker. */
export interface Question<Result> {
  readonly panel: string;
  readonly job: string;
  readonly fields: unknown;
  /** This is never set: it only carries the type of the answer. */
  readonly result?: Result;
}

type Jobs = Record<string, (fields: never, report: never) => unknown>;

/** Makes the typed questions of the panel whose folder is `panel`. */
export function questionsFor<PanelJobs extends Jobs>(panel: string) {
  return <Name extends keyof PanelJobs & string>(
    job: Name,
    fields: Parameters<PanelJobs[Name]>[0],
  ): Question<ReturnType<PanelJobs[Name]>> => ({ panel, job, fields });
}

export interface PanelWorker {
  answer(question: Question<unknown>): unknown;
}
