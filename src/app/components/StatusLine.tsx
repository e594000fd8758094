import type { ReactNode } from 'react';
import { counted, shortened } from '../../core/text.ts';
import { changeSetting, FORMAT_SETTING } from '../state/editing.ts';
import { settled } from '../state/playback.ts';
import { deskOf, usePage } from '../state/store.ts';
import { SettingField } from './SettingField.tsx';

/** How the input was read, and what has been done to it since. */
export function StatusLine(): ReactNode {
  const shown = usePage((state) => state.shown);
  const view = shown?.view;
  const from = usePage((state) => deskOf(state).description?.settings.find(({ name }) => name === FORMAT_SETTING));
  // With the side panel closed, this is the only place for the result of a click.
  const clicked = usePage((state) => (state.sideClosed ? state.clicked : undefined));
  const made = shown && settled(shown).operations.join('; ');
  const alternative = view?.alternative;
  const notices = view?.step ? view.operationNotices : (view?.notices ?? []);
  return (
    <div className="status">
      <p role="status">
        {shown && <span>{counted(shown.tree.nodeCount, 'node')}</span>}
        {made && <span title={shortened(made, 1_000)}>After {made.length > 70 ? `…${made.slice(-70)}` : made}</span>}
        {view?.format && <span>Read as {view.format}</span>}
        {notices.length > 0 && <strong>{notices.slice(0, 6).join(' · ')}</strong>}
      </p>
      {clicked && (
        <output className="clicked">
          {shortened(clicked.title)} <strong>{shortened(clicked.error ?? clicked.text ?? '', 80)}</strong>
        </output>
      )}
      {alternative && (
        <button type="button" className="chip" onClick={() => changeSetting(alternative.setting, alternative.value)}>
          {alternative.title}
        </button>
      )}
      {from && <SettingField setting={from} />}
    </div>
  );
}
