import { type ReactNode, useEffect, useState } from 'react';
import { IconButton } from '../../react/Icon.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { isOutdated, type PageState, TREE_TAB } from '../state/model.ts';
import { arranged } from '../state/transitions/arranging.ts';
import { Entry, Questions } from './Entry.tsx';
import { Inspector, TAGLINE } from './Inspector.tsx';
import { TABLES_HOME } from './Stage.tsx';
import { TABS, TabList, TabPanel } from './Tabs.tsx';
import type { Places } from './use-arrangement.ts';

const [INPUT, NODE, OWN_TABLES] = ['input', 'node', 'own-tables'];

/** The turn that a change calls for: a clicked node's, or that of the tables which new steps speak of. */
function turnFor({ shown, clicked, type }: PageState, before: PageState): string | undefined {
  if (type !== before.type) return INPUT;
  const { step, tables = [] } = shown?.view ?? {};
  const isNew = step && shown?.work.operations !== before.shown?.work.operations;
  // The steps of a program point into its text.
  if (isNew && tables.length > 0 && !step.inputLines && !shown?.view.hasReplay) return OWN_TABLES;
  return clicked && clicked !== before.clicked ? NODE : undefined;
}

function titleOfTables(state: PageState): string | undefined {
  const tables = isOutdated(state) ? [] : (state.shown?.view.tables ?? []);
  return tables[0]?.title;
}

/** On a phone the input, the tables, the inspector and the panels take turns under the tree. */
export function Sheet(places: Places): ReactNode {
  const { Editor } = places;
  const tablesTitle = usePage(titleOfTables);
  const hasNode = usePage((state) => state.clicked !== undefined);
  const isFirstVisit = usePage((state) => Object.keys(state.documents).length === 0 && !state.shown?.view.step);
  const [wanted, setWanted] = useState(() => turnFor(page.get(), { ...page.get(), shown: undefined }) ?? INPUT);
  const [isRaised, setRaised] = useState(false);
  useEffect(
    () =>
      page.subscribe((state, before) => {
        const turn = turnFor(state, before);
        if (turn) setWanted(turn);
        // A new tree, new steps or a pointed-out node should be seen, and not lie under the sheet.
        const isTyping = document.activeElement?.closest('.editor, .input-box');
        if (!isTyping && (turn || state.shown?.work !== before.shown?.work || state.reveal !== before.reveal))
          setRaised(false);
      }),
    [],
  );
  const tabs = [
    { id: INPUT, title: 'Input' },
    ...(tablesTitle ? [{ id: OWN_TABLES, title: tablesTitle }] : []),
    ...(hasNode ? [{ id: NODE, title: 'Node' }] : []),
    ...TABS,
  ];
  const turn = tabs.some(({ id }) => id === wanted) ? wanted : INPUT;
  const isPanel = TABS.some(({ id }) => id === turn);
  useEffect(
    () => void document.getElementById(`tab-${turn}`)?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    [turn],
  );

  const choose = (id: string): void => {
    const isStored = TABS.some((tab) => tab.id === id);
    setWanted(id);
    setRaised(isStored && id !== TREE_TAB);
    if (isStored) page.apply(arranged, { tab: id });
  };
  const panel = (id: string): object =>
    turn === id ? { id: 'tab-panel', role: 'tabpanel', 'aria-labelledby': `tab-${id}` } : { hidden: true };
  return (
    <aside
      className={`side sheet${isRaised ? ' raised' : ''}`}
      data-turn={Editor && turn === INPUT ? 'editor' : turn}
      aria-label="Details and panels"
    >
      <div className="tab-bar">
        <TabList tabs={tabs} current={turn} choose={choose} />
        <IconButton
          icon={isRaised ? 'down' : 'up'}
          label={isRaised ? 'Lower the sheet' : 'Raise the sheet'}
          onClick={() => setRaised(!isRaised)}
        />
      </div>
      {/* The input is only hidden, so that it keeps its caret and its own Undo. */}
      <div className="turn" {...panel(INPUT)}>
        {Editor && <Editor />}
        {Editor && <Questions hasButtons />}
        <Entry {...places} />
        {isFirstVisit && !Editor && <p className="hint">{TAGLINE}</p>}
      </div>
      <div className="turn" ref={holdTables} {...panel(OWN_TABLES)} />
      {turn === NODE && (
        <div className="turn" {...panel(NODE)}>
          <Inspector />
        </div>
      )}
      {isPanel && <TabPanel id={turn} hasButtons={!Editor} />}
    </aside>
  );
}

/** It is one function for all renders, since tables that are put in again lose their scrolling and their focus. */
function holdTables(element: HTMLElement | null): void {
  element?.append(TABLES_HOME);
}
