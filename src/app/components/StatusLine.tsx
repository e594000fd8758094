import type { ReactNode } from 'react';
import { counted, shortened } from '../../core/text.ts';
import { FORMAT_SETTING } from '../../protocol/settings.ts';
import { page, usePage } from '../browser/use-page.ts';
import { changeSetting, runDisplaced } from '../state/actions/editing.ts';
import { settled } from '../state/actions/playback.ts';
import { backToOwn } from '../state/actions/visiting.ts';
import { type Desk, deskOf, followsTyping } from '../state/model.ts';
import { SettingField } from './SettingField.tsx';

/** How the input was read, and what has been done to it since. */
export function StatusLine(): ReactNode {
  const shown = usePage((state) => state.shown);
  const view = shown?.view;
  const from = usePage((state) => deskOf(state).description?.settings.find(({ name }) => name === FORMAT_SETTING));
  // With the side panel closed, this is the only place for the result of a click.
  const clicked = usePage((state) => (state.sideClosed ? state.clicked : undefined));
  const desk = usePage(deskOf);
  const hasAlert = usePage((state) => state.problem !== undefined);
  const lentBy = desk.loan?.own && desk.loan.source;
  const made = shown && settled(shown).operations.join('; ');
  const notices = view?.step ? view.operationNotices : (view?.notices ?? []);
  return (
    <div className="status">
      <p role="status">
        {shown && <span>{counted(shown.tree.nodeCount, 'node')}</span>}
        {made && <span title={shortened(made, 1_000)}>After {made.length > 70 ? `…${made.slice(-70)}` : made}</span>}
        {view?.format && <span>Read as {view.format}</span>}
        {lentBy && <strong>This tree is from {lentBy}. Your own work is kept.</strong>}
        {notices.length > 0 && <strong>{notices.slice(0, 6).join(' · ')}</strong>}
      </p>
      {!hasAlert && <Undrawn desk={desk} />}
      {lentBy && (
        <button type="button" className="chip" onClick={() => backToOwn(page)}>
          Back to my work
        </button>
      )}
      {desk.displaced && (
        <button
          type="button"
          className="chip"
          title={shortened(desk.displaced.join('; '), 1_000)}
          onClick={() => runDisplaced(page)}
        >
          Run “{shortened(desk.displaced.join('; '), 24)}” again
        </button>
      )}
      {clicked && (
        <output className="clicked">
          {shortened(clicked.title)} <strong>{shortened(clicked.error ?? clicked.text ?? '', 80)}</strong>
        </output>
      )}
      {view?.alternatives.map(({ title, setting, value }) => (
        <button key={title} type="button" className="chip" onClick={() => changeSetting(page, setting, value)}>
          {title}
        </button>
      ))}
      {from && (!from.rare || desk.work?.settings[from.name]) && <SettingField setting={from} />}
    </div>
  );
}

/** The quiet mark of text that the tree does not follow. While it may yet be drawn, there is none. */
function Undrawn({ desk }: { desk: Desk }): ReactNode {
  if (desk.draft === undefined || desk.submitted) return null;
  if (!desk.fault && desk.typedAt !== undefined && followsTyping(desk)) return null;
  const reason = desk.fault?.message ?? 'press Draw';
  return (
    <span className="undrawn" title={reason}>
      Not drawn yet: {reason}
    </span>
  );
}
