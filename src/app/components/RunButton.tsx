import { type ReactNode, useEffect, useRef, useState } from 'react';
import { asActivity } from '../../engine/activity.ts';
import type { Progress } from '../../engine/worker/protocol.ts';
import { page, usePage } from '../browser/use-page.ts';
import { runCode } from '../state/actions/running.ts';
import { typeStateOf } from '../state/model.ts';
import { SettingField } from './SettingField.tsx';
import '../styles/running.css';

/** It stands in place of Draw for a type whose input is a program, and becomes Stop while that runs. The type's
 * settings are beside it, where there is room. */
export function RunButton(): ReactNode {
  const [progress, setProgress] = useState<Progress>();
  const settings = usePage((state) => typeStateOf(state).description?.settings) ?? [];
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const press = async (): Promise<void> => {
    if (running.current) return running.current.abort();
    const controller = new AbortController();
    running.current = controller;
    setProgress({ doing: 'Reading your code' });
    try {
      await asActivity(runCode(page, controller.signal, (now) => running.current === controller && setProgress(now)));
    } finally {
      running.current = undefined;
      setProgress(undefined);
    }
  };

  return (
    <>
      <button type="button" className="primary run-code" onClick={press}>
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
      {!progress && (
        <div className="run-settings">
          {settings.map((setting) => !setting.rare && <SettingField key={setting.name} setting={setting} />)}
        </div>
      )}
    </>
  );
}
