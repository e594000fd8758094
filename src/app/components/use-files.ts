import { useMemo, useState } from 'react';
import { FILES_SETTING } from '../../protocol/settings.ts';
import {
  fileOfLine,
  filesSetting,
  LINES_A_FILE,
  type Sources,
  sourcesOf,
} from '../../wrappers/program/sources/sources.ts';
import { page, usePage } from '../browser/use-page.ts';
import type { InputProps } from '../editor/input-props.ts';
import { typeInput } from '../state/actions/reworking.ts';
import { settingsOf, typeStateOf } from '../state/model.ts';
import { markOf } from './use-input.ts';

export interface OpenFiles {
  /** There are none for a lone input. */
  readonly sources: Sources;
  readonly current: number;
  /** The text of the current file, as the editor takes it. */
  readonly input: InputProps;
  choose(index: number): void;
}

function listed(text: string, files: string | undefined): Sources {
  try {
    return files ? sourcesOf(text, { [FILES_SETTING]: files }) : [];
  } catch {
    // The engine says what is wrong with them.
    return [];
  }
}

/** The files of a program. The one shown is the user's choice, until a step or an error points into another. */
export function useFiles(main: InputProps): OpenFiles {
  const files = usePage((state) => settingsOf(typeStateOf(state))[FILES_SETTING]);
  const alert = usePage((state) => state.problem);
  const isDrawn = usePage((state) => typeStateOf(state).work?.settings[FILES_SETTING] === files);
  const sources = useMemo(() => listed(main.text, files), [main.text, files]);
  const running = isDrawn ? main.lines : undefined;
  const pointer = alert?.source ?? running;
  const line = alert?.source?.place.line ?? (running?.next || running?.ran);
  const [turn, setTurn] = useState<{ path?: string; pointer?: object }>({});
  if (pointer !== turn.pointer) setTurn({ path: line ? sources[fileOfLine(line)]?.path : turn.path, pointer });
  const current = Math.max(
    0,
    sources.findIndex(({ path }) => path === turn.path),
  );
  const lines = useMemo(() => {
    const within = (each = 0): number => (fileOfLine(each) === current ? each % LINES_A_FILE : 0);
    return running && { ...running, ran: within(running.ran), next: within(running.next) };
  }, [running, current]);
  const choose = (index: number): void => setTurn({ path: sources[index].path, pointer });
  if (current === 0) return { sources, current, choose, input: { ...main, lines } };

  const isFaulty = fileOfLine(alert?.source?.place.line ?? 0) === current;
  const input: InputProps = {
    ...main,
    ...markOf(FILES_SETTING, files, isFaulty ? alert : undefined, undefined, undefined),
    text: sources[current].text,
    lines,
    onType(text) {
      const edited = sources.with(current, { ...sources[current], text });
      typeInput(page, FILES_SETTING, filesSetting(edited)[FILES_SETTING]);
    },
    onCaret() {},
    onPaste() {},
  };
  return { sources, current, choose, input };
}
