import type { ReactNode } from 'react';
import { counted, shortened } from '../../core/text.ts';
import { FORMAT_SETTING } from '../../protocol/settings.ts';
import { onDemand } from '../../react/on-demand.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { changeSetting, runDisplaced } from '../state/actions/editing.ts';
import { openDocument } from '../state/actions/opening.ts';
import { settled } from '../state/actions/show.ts';
import { latestOwn } from '../state/documents.ts';
import { followsTyping, LONGEST_EDITABLE, type TypeState, typeStateOf } from '../state/model.ts';
import { leftOutShown } from '../state/transitions/pointing.ts';
import { SettingField } from './SettingField.tsx';

const TreePager = onDemand(async () => (await import('./TreePager.tsx')).TreePager);

/** How the input was read, and what has been done to it since. */
export function StatusLine(): ReactNode {
  const shown = usePage((state) => state.shown);
  const view = shown?.view;
  const from = usePage((state) => typeStateOf(state).description?.settings.find(({ name }) => name === FORMAT_SETTING));
  // With the side panel closed, this is the only place for the result of a click.
  const clicked = usePage((state) => (state.sideClosed || state.isPresenting ? state.clicked : undefined));
  const typeState = usePage(typeStateOf);
  const hasAlert = usePage((state) => state.problem !== undefined);
  const own = usePage((state) => typeStateOf(state).origin && latestOwn(state, state.type)?.id);
  const operations = shown ? settled(shown).operations : [];
  const isMidway = view?.isEdit && view.step && view.step.index < view.step.count - 1;
  const made = operations.slice(0, isMidway ? -1 : undefined).join('; ');
  const notices = view?.step ? view.operationNotices : (view?.notices ?? []);
  const isInBox = typeState.draft === undefined && (shown?.work.input.length ?? 0) <= LONGEST_EDITABLE;
  const canMark = isInBox && !view?.step && view?.leftOut?.[0];
  return (
    <div className="status">
      <p role="status">
        {shown && <span>{counted(shown.tree.nodeCount, 'node')}</span>}
        {made && <span title={shortened(made, 1_000)}>After {made.length > 70 ? `…${made.slice(-70)}` : made}</span>}
        {isMidway && <span>During {shortened(operations.at(-1) ?? '', 70)}</span>}
        {view?.format && <span>Read as {view.format}</span>}
        {own && <strong>This tree is from {typeState.origin}. Your own work is kept.</strong>}
        {view?.failure && <strong className="failure">{view.failure}</strong>}
        {notices.length > 0 && <strong>{notices.slice(0, 6).join(' · ')}</strong>}
      </p>
      {canMark && (
        <button type="button" className="chip" onClick={() => page.apply(leftOutShown)}>
          Show in input
        </button>
      )}
      {!hasAlert && <Undrawn typeState={typeState} />}
      {view?.trees && <TreePager {...view.trees} />}
      {own && (
        <button type="button" className="chip" onClick={() => openDocument(page, own)}>
          Back to my work
        </button>
      )}
      {typeState.displaced && (
        <button
          type="button"
          className="chip"
          title={shortened(typeState.displaced.join('; '), 1_000)}
          onClick={() => runDisplaced(page)}
        >
          Run “{shortened(typeState.displaced.join('; '), 24)}” again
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
      {from && (!from.rare || typeState.work?.settings[from.name]) && <SettingField setting={from} />}
    </div>
  );
}

/** The quiet mark of text that the tree does not follow. While it may yet be drawn, there is none. */
function Undrawn({ typeState }: { typeState: TypeState }): ReactNode {
  const { draft, submitted, fault, typedAt } = typeState;
  if ((draft === undefined && !fault) || submitted) return null;
  if (!fault && typedAt !== undefined && followsTyping(typeState)) return null;
  // The end of the line may be cut off, so the place comes first.
  const reason = fault?.message.replace(/^(.*?) \(((?:line|column) \d[^)]*)\)/s, '$2: $1') ?? 'press Draw';
  return (
    <span className="undrawn" title={reason}>
      Not drawn yet: {reason}
    </span>
  );
}
