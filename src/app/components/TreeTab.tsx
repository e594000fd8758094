import { type ReactNode, useState } from 'react';
import { FORMAT_SETTING } from '../../protocol/settings.ts';
import { onDemand } from '../../react/on-demand.tsx';
import { isOfNumbers } from '../../scene/flat-tree.ts';
import { page, usePage } from '../browser/use-page.ts';
import { operate } from '../state/actions/playback.ts';
import { offeredOf, typeStateOf } from '../state/model.ts';
import { SettingField } from './SettingField.tsx';

const Uses = onDemand(async () => (await import('./Uses.tsx')).Uses);
const Variables = onDemand(async () => (await import('./Variables.tsx')).Variables);
const Checks = onDemand(async () => (await import('./Checks.tsx')).Checks);
const Compare = onDemand(async () => (await import('./Compare.tsx')).Compare);

/** What belongs to the tree as a whole. */
export function TreeTab(): ReactNode {
  const description = usePage((state) => typeStateOf(state).description);
  const settings = description?.settings.filter(({ name, rare }) => name !== FORMAT_SETTING && !rare) ?? [];
  const offered = usePage(offeredOf);
  const operations = offered?.filter(({ argument, isOptional }) => !argument || isOptional) ?? [];
  const typed = offered?.filter(({ argument }) => argument).map(({ name }) => name) ?? [];
  const isGeneral = usePage((state) => state.shown?.work.type === page.registry.general);
  // A pasted tree of numbers is likely to be an exercise; the other types build theirs correctly.
  const numeric = usePage((state) => isOfNumbers(state.shown?.tree));
  const invitesCheck = numeric && isGeneral;
  const isCheckable = usePage(({ shown }) => {
    const tree = shown?.tree;
    return tree && tree.count > 0 && (!isGeneral || (tree.binary && tree.end[0] === tree.count));
  });
  return (
    <>
      {isGeneral && <Uses />}
      {description?.hasVariables && <Variables />}
      {operations.length > 0 && (
        <section className="group">
          <h2>Step through</h2>
          <div className="buttons">
            {operations.map(({ name, title }) => (
              <button key={name} type="button" onClick={() => operate(page, name)}>
                {title}
              </button>
            ))}
          </div>
          {typed.length > 0 && <p className="hint">In the Operation box: {typed.join(', ')}.</p>}
        </section>
      )}
      {settings.length > 0 && (
        <section className="group">
          <h2>{settings.some(({ convention }) => convention) ? 'Conventions' : 'Options'}</h2>
          <div className="settings">
            {settings.map((setting) => (
              <SettingField key={setting.name} setting={setting} />
            ))}
          </div>
        </section>
      )}
      {description?.hasRules && isCheckable && (
        <Fold key={String(invitesCheck)} title="Check" isOpenAtFirst={invitesCheck}>
          <Checks />
        </Fold>
      )}
      <Fold title="Compare" isOpenAtFirst={false}>
        <Compare />
      </Fold>
    </>
  );
}

function Fold({
  title,
  isOpenAtFirst,
  children,
}: {
  title: string;
  isOpenAtFirst: boolean;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(isOpenAtFirst);
  return (
    <details
      className={`group ${title.toLowerCase()}`}
      open={open}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{title}</summary>
      {open && children}
    </details>
  );
}
