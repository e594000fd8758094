import { type ReactNode, useEffect, useRef, useState } from 'react';
import { asActivity } from '../../engine/activity.ts';
import type { Progress } from '../../engine/worker/protocol.ts';
import { page, usePage } from '../browser/use-page.ts';
import { isSubmitKey } from '../editor/submit-key.ts';
import { runCode } from '../state/actions/running.ts';
import { typeStateOf } from '../state/model.ts';
import { SettingField } from './SettingField.tsx';
import '../styles/running.css';

/** It stands in place of Draw for a type whose input is a program, and becomes Stop while that runs. The type's
 * first setting is beside it. */
export function RunButton(): ReactNode {
  const [progress, setProgress] = useState<Progress>();
  const setting = usePage((state) => typeStateOf(state).description?.settings[0]);
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const press = async (): Promise<void> => {
    if (running.current) return running.current.abort();
    const controller = new AbortController();
    running.current = controller;
    setProgress({ doing: 'Reading your code' });
    try {
      await asActivity(
        runCode(page, 'run', controller.signal, (now) => running.current === controller && setProgress(now)),
      );
    } finally {
      running.current = undefined;
      setProgress(undefined);
    }
  };

  useEffect(() => {
    // It is caught on its way down, as an editor, a field or the canvas would take it for its own Enter.
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!isSubmitKey(event)) return;
      event.preventDefault();
      event.stopPropagation();
      if (!running.current && !event.repeat) void press();
    };
    document.addEventListener('keydown', onKeyDown, true);
    return () => document.removeEventListener('keydown', onKeyDown, true);
  });

  return (
    <>
      <button type="button" className="primary run-code" aria-keyshortcuts="Control+Enter" onClick={press}>
        {progress ? 'Stop' : 'Run code'}
      </button>
      <span className="running" aria-live="polite">
        {progress && (
          <>
            <progress aria-label={progress.doing} value={progress.share} />
            {progress.doing}…
          </>
        )}
      </span>
      {!progress && setting && <SettingField setting={setting} className="setting run-setting" />}
    </>
  );
}
